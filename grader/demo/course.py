"""A course in mid-term, with something to see on every page."""

from dataclasses import replace
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments.models import Assignment, Solutions
from grader.assignments.services import assigned_questions, assignments
from grader.assignments.services.assigned_questions import Placing
from grader.bank.services.templates import create
from grader.courses.models import Course, Enrollment, Role
from grader.courses.services import audit
from grader.courses.services.courses import create_course
from grader.courses.services.enrollments import enrol
from grader.demo import term
from grader.demo.simulation import Simulation
from questions.models import QuestionTemplate
from questions.sheet import Template, WrittenPart, shipped_templates

PASSWORD = "coset-demo"
ADMINISTRATOR = "administrator"
EMAILS = {str(role): f"{role}@example.edu" for role in (ADMINISTRATOR, *Role)}
CLASS_SIZE = 20
WHY_SYNDROMES_WORK = WrittenPart(
    "Explain why the syndromes depend only on the error, and not on the codeword that was sent.",
    weight=2,
    rubric=(("Shows that a codeword's syndromes are zero", 1), ("Concludes by linearity", 1)),
)

PINNED = Template.from_data(
    {
        "title": "Factor x²³ − 1, and meet the Golay code",
        "kind": "cyclic.factor",
        "difficulty": "hard",
        "given": {"q": "2", "n": "23"},
    }
)


@transaction.atomic
def load_demo() -> list[tuple[str, str, str]]:
    """Make the demo course unless it was made before, and give each login's role, email and password."""
    if not User.objects.filter(email=EMAILS[Role.INSTRUCTOR]).exists():
        instructor = _account(Role.INSTRUCTOR, can_create_courses=True)
        with audit.acting_as(instructor):
            _make_course(instructor)
    if not User.objects.filter(email=EMAILS[ADMINISTRATOR]).exists():
        _account(ADMINISTRATOR, is_superuser=True)
    return [(role, email, PASSWORD) for role, email in EMAILS.items()]


def _make_course(instructor: User) -> None:
    course = create_course(instructor, "Coding Theory", "Demo", slug="demo", time_zone="Europe/London")
    enrol(course, _account(Role.ASSISTANT), Role.ASSISTANT)
    visitor = enrol(course, _account(Role.STUDENT), student_id="000100", section="Tuesday")
    shipped = shipped_templates()
    with_reason = replace(
        shipped["bch-decode-single"],
        slug="bch-decode-and-explain",
        title="Correct one error, and say why it works",
        written=WHY_SYNDROMES_WORK,
    )
    with_reason = create(course, with_reason, instructor).current.template
    pinned = create(course, PINNED, instructor).current.template
    today = timezone.localtime(timezone=course.zone).replace(hour=17, minute=0, second=0, microsecond=0)

    past = _assignment(
        course,
        "Sheet 1: Cyclic codes, with simulated work",
        [shipped["bch-decode-double"], shipped["cyclic-encode-15"], shipped["factor-ternary"], with_reason],
        instructions="The work here was **simulated** by a program, the demo student's included.",
        opens_at=today - timedelta(days=14),
        due_at=today - timedelta(days=7),
        closes_at=today - timedelta(days=5),
    )
    current = ["bch-encode-double", "bch-decode-double", "factor-binary", "proof-hamming-perfect"]
    current += ["bounded-distance-decoding", "build-or-rule-out", "lab-field-arithmetic"]
    _assignment(
        course,
        "Sheet 2: BCH codes, bounds and a lab",
        [*(shipped[slug] for slug in current), with_reason],
        instructions="Show each step. If you slip, carry on: later steps are marked on your own values.",
        due_at=today + timedelta(days=14),
        closes_at=today + timedelta(days=365),
        solutions=Solutions.FINISHED,
        gives_hints=True,
        has_calculator=True,
    )
    quiz = _assignment(
        course,
        "Quiz: one try, against the clock",
        [shipped["inverse-prime"], shipped["factor-repeated"], shipped["factor-gf4"], pinned],
        time_limit=20,
        tries=1,
        due_at=today + timedelta(days=365),
    )
    everyones, *pooled = quiz.questions.all()
    placings = [Placing(everyones, 1, 5), *(Placing(question, 2, 5, "A") for question in pooled)]
    assigned_questions.arrange(quiz, placings, {"A": 1})
    practice = ["inverse-gf16", "cyclic-encode-7", "bch-decode-or-give-up", "rs-decode-euclid"]
    practice += ["from-a-check-matrix", "catastrophic-or-not"]
    _assignment(
        course, "Practice: fields, codes and decoding", [shipped[slug] for slug in practice], is_practice=True
    )

    students = [_simulated_student(course, number) for number in range(1, CLASS_SIZE + 1)]
    Simulation(past, instructor, today - timedelta(days=7)).run(students, visitor)
    term.add_sittings(quiz, students, instructor)
    term.add_final_grade(past, [visitor, *students], instructor)
    term.add_archived_course(course, instructor)


def _account(role: str, **rights: bool) -> User:
    name = f"Demo {role.capitalize()}"
    return User.objects.create_user(EMAILS[role], PASSWORD, name=name, email_is_verified=True, **rights)


def _simulated_student(course: Course, number: int) -> Enrollment:
    return enrol(
        course,
        User.objects.create_user(name=f"Student {number:02}"),
        email=f"student{number:02}@example.edu",
        student_id=f"{100 + number:06}",
        section=f"{'Tuesday' if number % 2 else 'Thursday'}; Lab {'ABC'[number % 3]}",
        is_simulated=True,
    )


def _assignment(course: Course, title: str, templates: list[Template], **settings: Any) -> Assignment:
    assignment = assignments.create_assignment(course, title, is_published=True, **settings)
    for template in templates:
        # A point for each unit of weight keeps every step's points whole.
        points = sum(weight for _, weight in template.asked_steps().values())
        assigned_questions.add_question(
            assignment, QuestionTemplate.store(template), points if points > 2 else 5
        )
    return assignment
