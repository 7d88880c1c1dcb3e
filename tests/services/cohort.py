"""Sets things up in a running site's database. `Site.call` runs these functions in a process of their own."""

import json
import sys
from collections import defaultdict
from copy import copy
from itertools import cycle

import django

django.setup()

from django.contrib.auth import BACKEND_SESSION_KEY, HASH_SESSION_KEY, SESSION_KEY
from django.contrib.auth.hashers import make_password
from django.contrib.sessions.backends.db import SessionStore
from django.db import transaction
from django.db.models import F, OuterRef
from django.urls import reverse

from grader.accounts.models import User
from grader.accounts.sessions import BACKEND
from grader.assignments.models import AssignedQuestion, Grade, Marking, Submission, Variant
from grader.assignments.services.variants import variant_for
from grader.courses.models import Enrollment, Role
from tests.grader.assignments.factories import make_assignment, make_question, make_submission, make_template
from tests.grader.factories import make_course


def _session(user):
    session = SessionStore()
    session[SESSION_KEY] = str(user.pk)
    session[BACKEND_SESSION_KEY] = BACKEND
    session[HASH_SESSION_KEY] = user.get_session_auth_hash()
    session.create()
    return session.session_key


@transaction.atomic
def enrol(slug, count, template, tries=3):
    """A course with one question, and with an instructor and students who are signed in."""
    course = make_course(slug=slug)
    question = make_question(make_assignment(course, tries=tries), make_template(**template))
    users = User.objects.bulk_create(User(name=f"Student {number:05}") for number in range(count + 1))
    roles = [Role.INSTRUCTOR] + [Role.STUDENT] * count
    places = [
        Enrollment(course=course, user=user, role=role) for user, role in zip(users, roles, strict=True)
    ]
    for place in places:
        place.set_keys()
    Enrollment.objects.bulk_create(places)
    return {
        "slug": slug,
        "question": question.pk,
        "assignment_page": question.assignment.get_absolute_url(),
        "question_page": reverse("assignments:question", args=[slug, question.pk]),
        "instructor": _session(users[0]),
        "sessions": [_session(user) for user in users[1:]],
    }


def give_passwords(slug, password):
    """Return the students' addresses. They share one hash, which is as slow to check as any other."""
    users = list(User.objects.filter(enrollments__course__slug=slug, enrollments__role=Role.STUDENT))
    hashed = make_password(password)
    for user in users:
        user.email, user.password = f"{slug}{user.pk}@example.edu", hashed
    User.objects.bulk_update(users, ["email", "password"], batch_size=500)
    return [user.email for user in users]


def answer_keys(question_id, count=None):
    """Each student's right answers, in the order of their sessions."""
    question = AssignedQuestion.objects.get(pk=question_id)
    return [
        dict(variant_for(question, each).sheet.key)
        for each in question.assignment.course.enrollments.students()[:count]
    ]


def enrol_with_keys(*arguments):
    cohort = enrol(*arguments)
    return cohort | {"keys": answer_keys(cohort["question"])}


@transaction.atomic
def populate(count, template, fresh):
    """A class in which all but the first few have three marked tries, cloned from ten students' real ones."""
    cohort = enrol("growth", count, template)
    question = AssignedQuestion.objects.get(pk=cohort["question"])
    students = list(question.assignment.course.enrollments.students())[fresh:]
    for student in students[:10]:
        key = list(variant_for(question, student).sheet.key.items())
        for steps in (1, 2, len(key)):
            make_submission(question, student, dict(key[:steps]))
    pairs = list(zip(cycle(students[:10]), students[10:]))
    _clone(Grade, "enrollment_id", pairs)
    submissions = _clone(Submission, "variant_id", _clone(Variant, "enrollment_id", pairs))
    _clone(Marking, "submission_id", submissions)
    Submission.objects.update(current=Marking.objects.filter(submission=OuterRef("pk")).values("pk")[:1])
    # A real class has a different problem each.
    question.variants.filter(enrollment__in=students[10:]).update(problem_digest=F("pk"))
    return cohort


def _clone(model, parent, pairs):
    """Copy the rows of each pair's first parent to its second. Return (original, copy) pairs."""
    children = defaultdict(list)
    for row in model.objects.all():
        children[getattr(row, parent)].append(row)
    cloned = []
    for original, target in pairs:
        for row in children[original.pk]:
            clone = copy(row)
            clone.pk = None
            setattr(clone, parent, target.pk)
            cloned.append((row, clone))
    model.objects.bulk_create([clone for _, clone in cloned], batch_size=1000)
    return cloned


if __name__ == "__main__":
    print(json.dumps(globals()[sys.argv[1]](*json.loads(sys.argv[2]))))
