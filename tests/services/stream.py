"""Students who keep submitting, and a check of what became of all that the site acknowledged."""

import itertools
import json
import threading
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime

from tests.conftest import wait_until
from tests.services.visitor import CONNECTION_ERRORS, Visitor, as_fields

WRITTEN = {"prompt": "Write your ticket.", "weight": 1, "rubric": [{"criterion": "A ticket", "points": 1}]}
TEMPLATE = {"kind": "cyclic.factor", "options": {"q": 2, "n": [7, 9, 15]}, "written": WRITTEN}
STUDENTS, THREADS, MOST_TICKETS, MOST_POSTS = 12, 2, 3000, 600
RECORDS = """
    SELECT s.answers ->> 'written', s.variant_id, s.number, s.uses_try, s.status, s.received_at, s.attempts,
           (SELECT count(*) FROM assignments_marking m WHERE m.submission_id = s.id),
           (SELECT steps FROM assignments_marking m WHERE m.id = s.current_id)
    FROM assignments_submission s WHERE s.answers ->> 'written' LIKE 'Ticket %%' ORDER BY s.id
"""


@dataclass
class Receipt:
    ticket: str
    session: str
    during: str
    first_sent: datetime
    acknowledged: datetime


class Stream:
    """Each submission has a ticket as its written part. One that fails is sent again, as a student would."""

    def __init__(self, site, pause):
        self.site, self.pause = site, pause
        self.cohort = site.call("enrol_with_keys", "stream", STUDENTS + 1, TEMPLATE, None)
        self.page = self.cohort["question_page"]
        self.fault = "calm"
        self.receipts, self.failed_posts = [], 0
        self._tickets, self._first_sent = itertools.count(), {}
        self._stopping = threading.Event()
        self._threads = [threading.Thread(target=self._run, args=[n], daemon=True) for n in range(THREADS)]

    def visitor(self, student=STUDENTS):
        """By default, the one student who is not part of the stream."""
        return Visitor(self.site.url, self.cohort["sessions"][student])

    def new_sheet(self, student=STUDENTS):
        return as_fields(self.cohort["keys"][student]) | {"step-written": f"Ticket {next(self._tickets)}"}

    def submit(self, visitor, sheet):
        # A ticket that is posted from two connections was first sent by the quicker one.
        first_sent = self._first_sent.setdefault(sheet["step-written"], datetime.now(UTC))
        receipt = Receipt(sheet["step-written"], visitor.cookies["sessionid"], self.fault, first_sent, None)
        for _ in range(MOST_POSTS):
            with suppress(*CONNECTION_ERRORS):
                if (reply := visitor.post(self.page, sheet)).status == 302:
                    receipt.acknowledged = datetime.now(UTC)
                    self.receipts.append(receipt)
                    return reply
            self.failed_posts += 1
            if self._stopping.wait(0.2):
                break
        return None

    def _run(self, first):
        students = {student: self.visitor(student) for student in range(first, STUDENTS, THREADS)}
        for student in itertools.islice(itertools.cycle(students), MOST_TICKETS // THREADS):
            self.submit(students[student], self.new_sheet(student))
            if self._stopping.wait(self.pause):
                return

    def await_receipts(self, count):
        goal = len(self.receipts) + count
        wait_until(lambda: len(self.receipts) >= goal)

    def await_receipts_from_everyone(self):
        earlier = len(self.receipts)
        wait_until(lambda: len({receipt.session for receipt in self.receipts[earlier:]}) >= STUDENTS)

    def await_failed_post(self):
        goal = self.failed_posts + 1
        wait_until(lambda: self.failed_posts >= goal)

    def __enter__(self):
        for thread in self._threads:
            thread.start()
        return self

    def __exit__(self, *_):
        self._stopping.set()
        for thread in self._threads:
            thread.join()

    def assert_marked_once(self, fault):
        by_ticket, numbers = defaultdict(list), defaultdict(list)
        for ticket, variant, number, *rest in self.site.query(RECORDS):
            by_ticket[ticket].append(rest)
            numbers[variant].append(number)
        receipts = [receipt for receipt in self.receipts if receipt.during == fault]
        assert receipts
        for receipt in receipts:
            [(uses_try, status, received_at, _, markings, steps)] = by_ticket[receipt.ticket]
            assert (uses_try, status, markings) == (True, "marked", 1), receipt
            assert receipt.first_sent <= moment(received_at) <= receipt.acknowledged
            marks = json.loads(steps) if isinstance(steps, str) else steps
            verdicts = {name: mark["verdict"] for name, mark in marks.items()}
            assert verdicts == dict.fromkeys(verdicts, "correct") | {"written": "pending"}
        assert all(sorted(used) == list(range(1, len(used) + 1)) for used in numbers.values())


def moment(value):
    return datetime.fromisoformat(value).replace(tzinfo=UTC) if isinstance(value, str) else value


def pending(site):
    return [pk for (pk,) in site.query("SELECT id FROM assignments_submission WHERE status = 'pending'")]
