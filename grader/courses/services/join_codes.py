"""Joining a course with its code."""

import re
from datetime import timedelta

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils import timezone
from django.utils.crypto import salted_hmac

from grader.accounts.models import User
from grader.courses.models import Course, Enrollment, WrongCode
from grader.courses.services import enrollments

GUESS_WINDOW = timedelta(minutes=15)
GUESSES_BY_ACCOUNT = 10
# A whole hall may share an address, and all mistype at once. There are 31^8 codes.
GUESSES_BY_ADDRESS = 1000


def join(user: User, code: str) -> Enrollment:
    if not user.email:
        raise ValidationError("This account belongs to a learning platform. Open the course from there.")
    course = _course_with(code, f"account {user.pk}", GUESSES_BY_ACCOUNT)
    enrollment = course.enrollments.filter(user=user).first()
    if enrollment is None:
        return enrollments.enrol(course, user)
    if not enrollment.is_active:
        raise ValidationError("You were dropped from this course. Ask the instructor to restore you.")
    if enrollment.is_student:
        return enrollments.update(enrollment, is_confirmed=True)
    if not enrollment.is_admitted:
        # The whole class knows the code, so it cannot show that someone is on the staff.
        raise ValidationError("Staff join with their invitation link. Ask the instructor for yours.")
    return enrollment


def sign_up(code: str, name: str, email: str, password: str, address: str) -> Enrollment:
    course = _course_with(code, f"address {address}", GUESSES_BY_ADDRESS)
    # Hashing is slow on purpose, so it is done before the transaction takes SQLite's only write lock.
    user = User(email=email, name=name)
    user.set_password(password)
    try:
        with transaction.atomic():
            user.save()
            return enrollments.enrol(course, user)
    except IntegrityError:
        if User.objects.get(email=user.email).has_usable_password():
            raise ValidationError(
                {"email": "This address already has an account. Sign in instead."}
            ) from None
        advice = "Choose a password with the link from your instructor."
        if settings.OIDC_ISSUER:
            advice = "Sign in with your campus account."
        elif settings.EMAIL_IS_CONFIGURED:
            advice = "Use the link from your instructor, or ask for a reset on the sign-in page."
        raise ValidationError({"email": f"You are on a roster already. {advice}"}) from None


def _course_with(code: str, guesser: str, limit: int) -> Course:
    guesser = salted_hmac("join code", guesser, algorithm="sha256").hexdigest()
    recent = WrongCode.objects.filter(guesser=guesser, guessed_at__gt=timezone.now() - GUESS_WINDOW)
    if recent.count() >= limit:
        raise ValidationError({"code": "Too many wrong codes. Wait a quarter of an hour, then try again."})
    course = Course.objects.filter(join_code=re.sub(r"[\W_]", "", code).upper()).first()
    if course is None:
        WrongCode.objects.create(guesser=guesser)
        raise ValidationError({"code": "No course has that code. Check it with your instructor."})
    if course.is_archived or not course.is_open_to_join:
        raise ValidationError(
            {"code": "This course is closed to new students. Ask your instructor to add you."}
        )
    return course
