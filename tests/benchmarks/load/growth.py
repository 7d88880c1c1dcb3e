"""The same requests, taken in turn, on a site and on one with ten times the students and submissions."""

import statistics
from collections import defaultdict

from tests.benchmarks.load.report import TEMPLATE, figure, peak_megabytes
from tests.benchmarks.load.students import VERDICT, Student
from tests.services.visitor import Visitor

SAMPLES = 25
COURSE = "/courses/growth/"


class Sample:
    def __init__(self, stack, count):
        self.stack, self.timings = stack, defaultdict(list)
        self.cohort = stack.call("populate", count, TEMPLATE, SAMPLES)
        with stack.postgres.connect("coset") as connection:
            connection.execute("VACUUM ANALYZE")
        self.students = [
            Student(stack, self.cohort, each, self.timings) for each in self.cohort["sessions"][:SAMPLES]
        ]
        self.instructor = Student(stack, self.cohort, self.cohort["instructor"], self.timings)

    def fetch_keys(self):
        keys = self.stack.call("answer_keys", self.cohort["question"], SAMPLES)
        for student, key in zip(self.students, keys, strict=True):
            student.key = key

    def visit_staff_pages(self):
        pages = {
            "staff: assignments": COURSE,
            "staff: an assignment's results": self.cohort["assignment_page"],
            "staff: gradebook": f"{COURSE}gradebook/",
            "staff: gradebook, searched": f"{COURSE}gradebook/?q=student+0001",
            "staff: the bank, searched": f"{COURSE}bank/?search=BCH+decoding",
            "staff: roster": f"{COURSE}people/",
            "staff: marking queue": f"{COURSE}marking/",
        }
        for name, path in pages.items():
            self.instructor.timed(name, self.instructor.visitor.get(path), 200)

    def export(self):
        """The seconds that the gradebook's export takes, and what it adds to the web process's peak."""
        before = peak_megabytes(self.stack.services["web"])
        reply = Visitor(self.stack.url, self.cohort["instructor"]).get(f"{COURSE}gradebook/export/")
        assert reply.text.count("\n") > len(self.cohort["sessions"])
        return reply.seconds, peak_megabytes(self.stack.services["web"]) - before


def growth(small_stack, large_stack, count):
    both = small, _ = Sample(small_stack, count), Sample(large_stack, 10 * count)
    for turn in range(SAMPLES):
        for sample in both:
            sample.students[turn].open()
            sample.visit_staff_pages()
    for sample in both:
        sample.fetch_keys()
    for turn in range(SAMPLES):
        for sample in both:
            student = sample.students[turn]
            student.answer(typing_pause=0)
            student.timed("a student's grades", student.visitor.get(f"{COURSE}grades/"), 200)
    for name in small.timings:
        if name != VERDICT:
            before, after = (1000 * statistics.median(sample.timings[name]) for sample in both)
            figure(f"{name} ({before:.0f} to {after:.0f} ms)", after / before, "x", under=1.5, digits=2)
    for sample in both:
        seconds, megabytes = sample.export()
        label = f"export of {len(sample.cohort['sessions']):,} students ({seconds:.1f} s): memory added"
        figure(label, megabytes, "MB", under=5, digits=1)
    figure("largest web process", peak_megabytes(large_stack.services["web"]), "MB", under=150)
