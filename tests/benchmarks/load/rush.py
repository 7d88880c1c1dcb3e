"""A class opens an assignment in one minute, and in the next types its answers and submits."""

import random
import threading
import time
from collections import defaultdict

from tests.benchmarks.load.report import (
    TEMPLATE,
    cpu_seconds,
    figure,
    machine_ticks,
    peak_megabytes,
    percentile_95,
)
from tests.services.stream import moment
from tests.services.visitor import Visitor, as_fields

FIRST_POLL, LATER_POLLS, MOST_POLLS = 0.25, 1, 60  # As the question page does.
MARKED_AT = """
    SELECT s.variant_id, m.created_at FROM assignments_marking m
    JOIN assignments_submission s ON s.id = m.submission_id
"""


class Student:
    def __init__(self, site, cohort, session, timings):
        self.visitor, self.cohort, self.timings = Visitor(site.url, session), cohort, timings

    def timed(self, name, reply, *statuses):
        assert reply.status in statuses, f"{name}: status {reply.status}"
        self.timings[name].append(reply.seconds)
        return reply

    def open(self):
        self.timed("assignment page", self.visitor.get(self.cohort["assignment_page"]), 200)
        page = self.timed("question page, first visit", self.visitor.get(self.cohort["question_page"]), 200)
        self.stamp = page.find(r'name="variant" value="([^"]+)"')
        self.draft_url = page.find(r'data-draft-url="([^"]+)"')

    def answer(self, typing_pause):
        fields = {"variant": self.stamp}
        for number, (step, text) in enumerate(self.key.items()):
            fields |= as_fields({step: text})
            # As the page does, the first preview asks for every step's echo, and later ones for what changed.
            echoed = [other for other in self.key if number and other != step]
            self.timed("live preview", self.visitor.post(self.draft_url, fields | {"echoed": echoed}), 200)
            time.sleep(typing_pause)
        self.submitted = time.time()
        receipt = self.timed(
            "submit", self.visitor.post(self.cohort["question_page"], fields, from_script=True), 202
        )
        self.await_marking(receipt.find(r'hx-get="([^"]+/marking/)"'))
        self.timings["verdict on the student's page"].append(time.time() - self.submitted)

    def await_marking(self, url):
        for pause in [FIRST_POLL] + [LATER_POLLS] * MOST_POLLS:
            time.sleep(pause)
            if self.timed("marked sheet, or a poll for it", self.visitor.get(url), 200, 204).status == 200:
                return
        raise TimeoutError("never marked")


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
    return servers | {"the load generator": time.process_time()}


def rush(site, count, minute):
    cohort, timings = site.call("enrol", "rush", count, TEMPLATE), defaultdict(list)
    students = [Student(site, cohort, session, timings) for session in cohort["sessions"]]
    errors = spread(students, minute, Student.open)
    for student, key in zip(students, site.call("answer_keys", cohort["question"]), strict=True):
        student.key = key
    before, ticks = cpu_used(site), machine_ticks()
    errors += spread(students, minute, lambda student: student.answer(typing_pause=minute / 60))
    after, ticks = cpu_used(site), machine_ticks() - ticks

    marked_at = {variant: moment(when).timestamp() for variant, when in site.query(MARKED_AT)}
    waits = [
        marked_at[variant] - student.submitted
        for student in students
        if hasattr(student, "submitted") and (variant := int(student.stamp.split("-")[0])) in marked_at
    ]
    figure("errors", len(errors), under=1)
    for error in sorted(set(errors)):
        print(f"    {error}")
    figure("students left unmarked", count - len(waits), under=1)
    figure('"database is locked" in the logs', site.logs().count("database is locked"), under=1)
    seen = timings.pop("verdict on the student's page", waits)
    for name, seconds in timings.items():
        figure(f"95th percentile: {name}", 1000 * percentile_95(seconds), "ms", under=300)
    figure("95th percentile: submit to mark", 1000 * percentile_95(waits), "ms", under=1000)
    figure("95th percentile: submit to the verdict on the page", 1000 * percentile_95(seen), "ms")
    for name, service in site.services.items():
        figure(f"largest {name} process", peak_megabytes(service), "MB", under=150)
    for name in before:
        figure(f"CPU for each student who answers: {name}", 1000 * (after[name] - before[name]) / count, "ms")
    for state in ("idle", "stolen"):
        figure(f"the cores while they answer: {state}", 100 * ticks[state] / ticks.total(), "%")
