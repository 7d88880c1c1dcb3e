"""A small site with a row in every table, for the tests that must cover everything."""

from types import SimpleNamespace

from django.utils import timezone

from grader.assignments.models import Flag
from grader.assignments.services import (
    adjustments,
    assigned_questions,
    assignments,
    extensions,
    marks,
    sittings,
)
from grader.assignments.services.variants import variant_for
from grader.bank.services import templates
from grader.courses.models import Role, WrongCode
from grader.courses.services import invitations
from grader.gradebook.services import schemes
from grader.lti import keys
from grader.lti import models as lti
from grader.operations.health import record_heartbeat
from grader.operations.models import TaskFailure
from grader.review.services import queries, regrades
from grader.review.services.regrade_batches import run_batch
from questions.bank.template import Template
from tests.grader.api.factories import add_api_rows
from tests.grader.assignments.factories import (
    half_answers,
    hours,
    make_assignment,
    make_question,
    make_submission,
    make_template,
)
from tests.grader.factories import enrol, make_course, make_user

PLATFORM = "https://lms.example.edu"


def build(text="Sample"):
    """`text` goes wherever a person can type."""
    site = SimpleNamespace(
        text=text, course=make_course(text, slug="coding", term=text[:60], time_zone="Europe/London")
    )
    for add in (_people, _assignment, _work, _lab, _final_grade, _platform):
        add(site, text)
    add_api_rows(site)
    WrongCode.objects.create(guesser="0" * 64)
    TaskFailure.objects.create(task="grader.operations.tasks.tidy", error="OperationalError")
    record_heartbeat("marking")
    return site


def _people(site, text):
    details = {"name": text, "section": text[:100], "student_id": text[:100]}
    site.instructor = enrol(site.course, Role.INSTRUCTOR, name=text)
    site.assistant = enrol(site.course, Role.ASSISTANT, name=text)
    site.student = enrol(site.course, external_id=text, **details)
    site.classmate = enrol(site.course, **details)
    site.outsider = enrol(make_course("Another course", slug="another"), Role.INSTRUCTOR)
    site.administrator = make_user("Administrator", is_superuser=True)
    site.link = invitations.vouch(site.student.user, "http://testserver")


def _assignment(site, text):
    template = {
        "slug": "decode",
        "title": text,
        "kind": "bch.decode",
        "options": {"q": 32, "t": 2},
        "wording": f"{text} Correct {{{{ received }}}}. $\\text{{{text}}}$",
        "written": {"prompt": text, "weight": 2, "rubric": [{"criterion": text, "points": 2}]},
    }
    site.entry = templates.create(site.course, Template.from_data(template), site.instructor.user)
    site.assignment = make_assignment(site.course, title=text, instructions=text, time_limit=600, tries=5)
    site.question = make_question(site.assignment, site.entry.current)
    pooled = make_question(site.assignment)
    placings = [
        assigned_questions.Placing(site.question, 1, 10),
        assigned_questions.Placing(pooled, 2, 5, pool=text[:40]),
    ]
    assigned_questions.arrange(site.assignment, placings, {})
    extensions.grant(site.assignment, site.student, days=1, reason=text, author=site.instructor.user)


def _work(site, text):
    author = site.instructor.user
    for student in (site.student, site.classmate):
        sittings.start(site.assignment, student)
    site.submission = make_submission(site.question, site.student, half_answers, written=text)
    site.variant = site.submission.variant
    first_step = site.variant.sheet.fields[0].name
    site.variant.unread_answers.create(step=first_step, text=text, error=text)
    site.variant.draft, site.variant.draft_saved_at = {first_step: text}, timezone.now()
    site.variant.save()
    marks.override(site.submission, first_step, 0.5, author, text)
    marks.mark_written(site.submission, author=author, rubric=[1], comment=text)
    queries.reply(queries.ask(site.variant, text), text, author)
    site.query = queries.ask(site.variant, text)

    copied = make_submission(site.question, site.classmate, site.variant.sheet.key, written=text)
    site.flag, _ = Flag.objects.get_or_create(submission=copied, other=site.variant)
    site.regrade = regrades.propose(site.assignment, author, text, {"follow_through": 0.5})
    while run_batch(site.regrade.pk):
        pass
    site.practice = make_question(
        make_assignment(site.course, title=text, is_practice=True), site.entry.current
    )
    site.practice_variant = variant_for(site.practice, site.student)


def _lab(site, text):
    text = text.replace("{{", "")  # Here that would open an expression.
    part = {"name": "values", "ask": text, "answer": "[weight(w) for w in inputs]", "upload": "yes"}
    inputs = {"inputs": "[random_word(GF(2), 9, weight=n) for n in range(1, 4)]"}
    template = make_template("composed", title=text, let=inputs, files=["inputs"], wording=text, parts=[part])
    site.lab_variant = variant_for(make_question(site.practice.assignment, template), site.student)


def _final_grade(site, text):
    site.column = assignments.create_assignment(site.course, text, paper_points=50, is_published=True)
    adjustments.record_mark(site.column, site.classmate, 40, text, site.instructor.user)
    site.category = schemes.create_category(site.course, name=text[:60], weight=100)
    schemes.place(site.assignment, category=site.category)
    schemes.set_boundaries(site.course, [(text[:20], 0)])


def _platform(site, text):
    addresses = dict.fromkeys(["issuer", "authorization_url", "token_url", "key_set_url"], PLATFORM)
    site.platform = lti.Platform.objects.create(name=text[:100], client_id=text, **addresses)
    site.registration = lti.RegistrationLink.objects.create(
        name=text[:100], issuer=PLATFORM, token_hash="0" * 64, expires_at=hours(1)
    )
    site.launch = lti.Launch.objects.create(platform=site.platform, hints={}, user=site.instructor.user)
    lti.Identity.objects.create(platform=site.platform, subject=text, user=site.student.user)
    site.context = site.platform.contexts.create(
        course=site.course, deployment_id="1", context_id="1", title=text, roster_error=text
    )
    member = site.context.members.create(enrollment=site.student, subject=text)
    column = site.context.columns.create(assignment=site.assignment, is_paused=True)
    lti.Delivery.objects.update_or_create(
        column=column, member=member, defaults={"state": "failed", "reason": text, "due_at": None}
    )
    keys.signing_key()
