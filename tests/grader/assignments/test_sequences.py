"""A term in any order. After every step, each place that shows a grade agrees, and no saved work is gone."""

import csv
import os
import re
from contextlib import ExitStack, suppress
from datetime import timedelta
from types import SimpleNamespace

import time_machine
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from grader.assignments import tasks
from grader.assignments.models import Assignment, Grade, Submission
from grader.assignments.policy import is_released, terms_for
from grader.assignments.services import adjustments, assignments, extensions, marks, sittings
from grader.assignments.services.accommodations import accommodate
from grader.assignments.services.assigned_questions import Placing, arrange
from grader.assignments.services.drafts import save_draft
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.marking_queue import mark_pending
from grader.assignments.services.submissions import submit
from grader.assignments.services.variants import variant_for
from grader.courses.services import enrollments
from grader.lti import vocabulary
from grader.lti.models import Delivery, Platform
from grader.lti.selectors import score_for
from grader.review import selectors
from grader.review.services import regrades
from tests.grader.api.factories import Api
from tests.grader.assignments.conftest import HALF, RIGHT, WRONG, seven
from tests.grader.assignments.factories import hours, make_assignment, make_question
from tests.grader.assignments.test_student_pages import url
from tests.grader.factories import client_for
from tests.grader.review.conftest import finish, preview

# Raise it for a longer search.
EXAMPLES = int(os.environ.get("TEST_SEQUENCES", 3))
SHEETS = st.sampled_from([HALF, RIGHT, WRONG, HALF | WRONG, {"cosets": RIGHT["cosets"]}])
PLACES = st.integers(0, 5)
STEPS = st.sampled_from(list(RIGHT))


def among(items, place):
    items = list(items)
    return items[place % len(items)] if items else None


def mark_all():
    for pk in Submission.objects.filter(status="pending").values_list("pk", flat=True):
        mark_pending(pk)


class Term(RuleBasedStateMachine):
    """One student, one question for everyone, and one drawn from a pool of two."""

    def __init__(self, people):
        super().__init__()
        self.people, self.student, self.author = people, people.student, people.instructor.user
        self.stack = ExitStack()
        self.stack.enter_context(transaction.atomic())
        self.clock = self.stack.enter_context(time_machine.travel(timezone.now()))
        self.student.refresh_from_db()
        self.saved, self.sent, self.in_lms = {}, {}, None

    def teardown(self):
        transaction.set_rollback(True)
        self.stack.close()

    @initialize(counted=st.sampled_from(["best", "last"]), minutes=st.sampled_from([None, 90]), first=SHEETS)
    def set_an_assignment(self, counted, minutes, first):
        terms = {"due_at": hours(1), "closes_at": hours(6), "counted": counted, "time_limit": minutes}
        assignment = make_assignment(self.student.course, **terms)
        self.pk = assignment.pk
        own, *pooled = (make_question(assignment, seven()) for _ in range(3))
        arrange(assignment, [Placing(own, 0, 6.667), *(Placing(each, 1, 3.333, "A") for each in pooled)], {})
        # The draw is random, and the search must repeat.
        assignment.sittings.create(enrollment=self.student, drawn=[pooled[0].pk])
        self.hand_in(0, first)

    @property
    def assignment(self):
        return Assignment.objects.get(pk=self.pk)

    @property
    def grade(self):
        grade = Grade.objects.filter(assignment=self.pk).first()
        return grade and (grade.points, grade.out_of, grade.is_excused)

    @property
    def share(self):
        points, out_of, _ = self.grade or (0, 0, False)
        return points / out_of if out_of else 0

    def variant(self, place):
        return variant_for(among(sittings.questions_for(self.assignment, self.student), place), self.student)

    def run_the_workers(self):
        tasks.sweep_changed_assignments()
        mark_all()
        share = self.share
        tasks.sweep_unsent_drafts()
        mark_all()
        assert self.share >= share, "A draft that was handed in by itself lowered the grade."

    @rule(place=PLACES, answers=SHEETS)
    def hand_in(self, place, answers):
        with suppress(ValidationError):
            sittings.start(self.assignment, self.student)
            submission = submit(self.variant(place), answers)
            self.sent[submission.pk] = submission.answers

    @rule(place=PLACES, answers=SHEETS)
    def type_a_draft(self, place, answers):
        variant = self.variant(place)
        save_draft(variant, answers)
        self.saved[variant.pk] = answers

    @rule(minutes=st.sampled_from([45, 100, 400]))
    def let_time_pass(self, minutes):
        self.clock.shift(timedelta(minutes=minutes))

    @rule(
        allowance=st.sampled_from([{"days": 1}, {"days": 3}, {"extra_tries": 1}, {"extra_minutes": 30}]),
        restart_clock=st.booleans(),
    )
    def extend(self, allowance, restart_clock):
        was, share = terms_for(self.assignment, self.student), self.share
        with suppress(ValidationError):
            extensions.grant(
                self.assignment, self.student, restart_clock=restart_clock, may_shorten=False, **allowance
            )
        now = terms_for(self.assignment, self.student)
        for name in ("due_at", "closes_at", "ends_at", "tries", "minutes"):
            assert getattr(was, name) is None or getattr(now, name) >= getattr(was, name), name
        assert self.share >= share

    @rule(factor=st.sampled_from([1.25, 2]))
    def accommodate_and_undo(self, factor):
        was, grade, share = terms_for(self.assignment, self.student), self.grade, self.share
        accommodate(self.student, factor)
        assert terms_for(self.assignment, self.student).ends_at >= was.ends_at and self.share >= share
        accommodate(self.student, 1)
        assert (terms_for(self.assignment, self.student), self.grade) == (was, grade)

    @rule()
    def extend_and_withdraw(self):
        if not self.assignment.extensions.exists():
            grade = self.grade
            extensions.withdraw(extensions.grant(self.assignment, self.student, days=2))
            assert self.grade == grade

    @rule(shift=st.sampled_from([-2, 2, 100]))
    def move_the_deadline(self, shift):
        assignment, share = self.assignment, self.share
        extension = assignment.extensions.first()
        moved = {name: getattr(assignment, name) + timedelta(hours=shift) for name in ("due_at", "closes_at")}
        with suppress(ValidationError):
            assignments.update_assignment(assignment, **moved)
        tasks.sweep_changed_assignments()
        assert self.share >= share
        if extension:
            lead = terms_for(self.assignment, self.student).due_at - self.assignment.due_at
            assert lead >= timedelta(days=extension.days, hours=-1), "The clocks may change by an hour."

    @rule(place=PLACES, step=STEPS, credit=st.sampled_from([0, 0.5, 1]), undoes=st.booleans())
    def override(self, place, step, credit, undoes):
        submission, grade = among(Submission.objects.exclude(current=None), place), self.grade
        if submission and step not in submission.current.overrides:
            marks.override(submission, step, credit, self.author, "Seen on paper")
            if undoes:
                marks.remove_override(submission, step, self.author, "")
                assert self.grade == grade

    @rule(place=PLACES, step=STEPS)
    def remove_an_old_override_and_put_it_back(self, place, step):
        submission, grade = among(Submission.objects.exclude(current=None), place), self.grade
        if submission and (old := submission.current.overrides.get(step)):
            marks.remove_override(submission, step, self.author, "")
            marks.override(submission, step, old["credit"], self.author, "After all")
            assert self.grade == grade

    @rule(points=st.sampled_from([0, 2.5]))
    def record_and_excuse_and_undo(self, points):
        who, grade = (self.assignment, self.student), self.grade
        adjustments.record_mark(*who, points, "An oral", self.author)
        adjustments.excuse(*who, "Ill", self.author)
        adjustments.record_mark(*who, None, "", self.author)
        adjustments.unexcuse(*who, "", self.author)
        assert self.grade == grade

    @rule(
        place=st.integers(0, 1),
        change=st.sampled_from(["drop", "weigh", "count", "late", "nothing"]),
        never_lower=st.booleans(),
    )
    def regrade(self, place, change, never_lower):
        assignment, share = self.assignment, self.share
        question = among(assignment.questions.all(), place)
        changes = {
            "drop": {"questions": {question.pk: {"is_dropped": not question.is_dropped}}},
            "weigh": {"questions": {question.pk: {"weights": {"cosets": 0 if question.weights else 6}}}},
            "count": {"settings": {"counted": "best" if assignment.counted == "last" else "last"}},
            "late": {"settings": {"late_credit": 0.1}},
            "nothing": {},
        }
        proposed = preview(assignment, self.people.instructor, **changes[change])
        promised = selectors.outcomes(proposed, never_lower).first()
        regrades.apply(proposed, self.author, never_lower=never_lower)
        assert finish(proposed).status == "applied"
        if promised:
            if never_lower:
                promised.keep_from_falling()
            assert (self.grade[0], self.grade[2]) == (promised.points, promised.is_excused)
        if never_lower and self.grade and self.grade[1]:
            assert self.grade[0] >= share * self.grade[1] - 0.00501

    @rule()
    def drop_and_restore_the_student(self):
        grade = self.grade
        enrollments.drop(self.student)
        self.run_the_workers()
        enrollments.restore(self.student)
        assert self.grade == grade

    @invariant()
    def everything_agrees(self):
        self.run_the_workers()
        stored = self.grade
        refresh_grade(self.assignment, self.student)
        assert self.grade == stored
        assert dict(Submission.objects.filter(pk__in=self.sent).values_list("pk", "answers")) == self.sent
        assert dict(self.student.variants.filter(pk__in=self.saved).values_list("pk", "draft")) == self.saved
        # The outbox reads a grade when it sends it.
        if Delivery.objects.filter(state="waiting").update(state="sent"):
            sent = score_for(Delivery.objects.get().column, self.student)
            self.in_lms = sent.points if sent and not sent.held_because else None
            if stored:
                self.check_the_pages(*stored)
        assert self.in_lms == (stored[0] if stored and not stored[2] else None)

    def check_the_pages(self, points, out_of, is_excused):
        people = self.people
        assert 0 <= points <= out_of and is_released(Grade.objects.get())
        [over_rest] = people.api.all("grades/")
        assert (over_rest["points"], over_rest["out_of"]) == (points, out_of)
        if is_excused:
            return
        page = people.student_client.get(url("detail", self.assignment)).text
        assert f"{points:g} / {out_of:g}" in re.sub("<[^>]*>", "", page)
        assert f">{points:g}<" in people.instructor_client.get(url("gradebook:grades")).text
        export = people.instructor_client.get(url("gradebook:export")).getvalue().decode("utf-8-sig")
        [row] = csv.DictReader(export.splitlines())
        assert float(row[f"Problem sheet (out of {out_of:g})"]) == float(row["Total"]) == points


def test_any_sequence_keeps_grades_deadlines_and_work(course, student, instructor):
    addresses = dict.fromkeys(
        ["issuer", "authorization_url", "token_url", "key_set_url"], "https://lms.invalid"
    )
    context = Platform.objects.create(name="LMS", client_id="1", **addresses).contexts.create(
        course=course,
        deployment_id="1",
        context_id="1",
        grade_scopes=[vocabulary.SCORE_SCOPE, vocabulary.LINE_ITEM_SCOPE],
        line_items_url="https://lms.invalid/items",
    )
    context.members.create(enrollment=student, subject="1")
    people = SimpleNamespace(
        student=student,
        instructor=instructor,
        student_client=client_for(student),
        instructor_client=client_for(instructor),
        api=Api(instructor),
    )
    quick = settings(
        max_examples=EXAMPLES,
        stateful_step_count=25,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(seed(12)(lambda: Term(people)), settings=quick)
