"""A class opens an assignment in one minute, and in the next types its answers and submits."""

import os
import random
import threading
import time
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import count as counter

from tests.benchmarks.load.report import (
    TEMPLATE,
    cpu_seconds,
    figure,
    machine_ticks,
    peak_megabytes,
    percentile_95,
)
from tests.benchmarks.load.students import VERDICT
from tests.services.stream import moment

PAGE_SECONDS, MARK_SECONDS = 0.3, 1
GENERATOR = "the load generator"
MARKED_AT = """
    SELECT s.variant_id, m.created_at FROM assignments_marking m
    JOIN assignments_submission s ON s.id = m.submission_id
"""
_courses = counter()


@dataclass
class Rush:
    count: int
    errors: list
    pages: dict
    verdicts: list
    marks: list
    # Seconds by process: while they open the question, and while they answer it.
    opening: Counter
    answering: Counter
    ticks: Counter

    @property
    def is_carried(self):
        is_whole = not self.errors and len(self.marks) == self.count
        are_pages_quick = all(percentile_95(seconds) < PAGE_SECONDS for seconds in self.pages.values())
        return is_whole and are_pages_quick and percentile_95(self.marks) < MARK_SECONDS

    @property
    def cpu_each(self):
        """Seconds of the servers' CPU for one student's whole visit."""
        used = self.opening + self.answering
        return (used.total() - used[GENERATOR]) / self.count

    def report(self, site):
        figure("errors", len(self.errors), under=1)
        for error in sorted(set(self.errors)):
            print(f"    {error}")
        figure("students left unmarked", self.count - len(self.marks), under=1)
        figure('"database is locked" in the logs', site.logs().count("database is locked"), under=1)
        for name, seconds in self.pages.items():
            figure(f"95th percentile: {name}", 1000 * percentile_95(seconds), "ms", under=1000 * PAGE_SECONDS)
        figure(
            "95th percentile: submit to mark",
            1000 * percentile_95(self.marks),
            "ms",
            under=1000 * MARK_SECONDS,
        )
        figure(
            "95th percentile: submit to the verdict on the page", 1000 * percentile_95(self.verdicts), "ms"
        )
        for name, service in site.services.items():
            figure(f"largest {name} process", peak_megabytes(service), "MB", under=150)
        for name, seconds in (self.opening + self.answering).items():
            figure(f"CPU for each student: {name}", 1000 * seconds / self.count, "ms", digits=1)
        for state in ("idle", "stolen"):
            figure(f"the cores while they answer: {state}", 100 * self.ticks[state] / self.ticks.total(), "%")


def spread(students, seconds, action):
    """Start each student at a random moment, however slow the site is for the others. Return the errors."""
    errors, threads, rng, start = [], [], random.Random(1), time.monotonic()

    def run(student):
        try:
            action(student)
        except Exception as error:
            errors.append(repr(error))
        finally:
            student.visitor.connection.close()

    for offset, student in zip(sorted(rng.uniform(0, seconds) for _ in students), students, strict=True):
        time.sleep(max(0, start + offset - time.monotonic()))
        threads.append(threading.Thread(target=run, args=[student], daemon=True))
        threads[-1].start()
    for thread in threads:
        thread.join()
    return errors


def cpu_used(site):
    stores = {name: getattr(site, name) for name in ("postgres", "redis") if hasattr(site, name)}
    servers = {name: cpu_seconds(service) for name, service in (site.services | stores).items()}
    return Counter(servers | {GENERATOR: time.process_time()})


def rush(site, count, seconds, templates=(TEMPLATE,), meanwhile=None):
    """The students are shared equally among the templates. `meanwhile` runs while they answer."""
    timings, groups = defaultdict(list), {}
    for template in templates:
        cohort = site.call("enrol", f"rush-{next(_courses)}", count // len(templates), template)
        groups[cohort["question"]] = [
            site.student(site, cohort, each, timings) for each in cohort["sessions"]
        ]
    students = [student for mixed in zip(*groups.values(), strict=True) for student in mixed]

    before = cpu_used(site)
    errors = spread(students, seconds, site.student.open)
    opening = cpu_used(site) - before
    for question, group in groups.items():
        for student, key in zip(group, site.call("answer_keys", question), strict=True):
            student.key = key

    other_work = threading.Thread(target=meanwhile)
    before, ticks = cpu_used(site), machine_ticks()
    other_work.start()
    errors += spread(students, seconds, lambda student: student.answer(typing_pause=1))
    other_work.join()
    answering, ticks = cpu_used(site) - before, machine_ticks() - ticks

    verdicts = timings.pop(VERDICT, [])
    marks = waits_for_marks(site, students)
    return Rush(len(students), errors, timings, verdicts, marks, opening, answering, ticks)


def waits_for_marks(site, students):
    marked_at = {variant: moment(when).timestamp() for variant, when in site.query(MARKED_AT)}
    waits = []
    for student in students:
        if hasattr(student, "submitted") and (variant := int(student.stamp.split("-")[0])) in marked_at:
            waits.append(marked_at[variant] - student.submitted)
    return waits


def most_carried(site, known, known_seconds, seconds, trials=3):
    """Students a minute, by bisection in shorter rushes, up to the number that would fill the cores."""
    low = known.count * 60 / known_seconds if known.is_carried else 0
    high = 60 * os.cpu_count() * known.count / known.answering.total()
    for _ in range(trials):
        middle = (low + high) / 2
        if rush(site, round(middle * seconds / 60), seconds).is_carried:
            low = middle
        else:
            high = middle
    return round(low, -1)
