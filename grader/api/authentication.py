"""Who is calling: a token's owner, or the student whom an instructor's token acts for."""

import re
from dataclasses import dataclass, field
from typing import cast

from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied, ValidationError
from rest_framework.request import Request

from grader.accounts.models import User
from grader.api import tokens
from grader.api.models import Token
from grader.courses.models import Enrollment

ACT_FOR = "Act-For"


@dataclass(frozen=True)
class Caller:
    token: Token
    viewer: Enrollment
    secret: str = field(repr=False)


def caller_of(request: Request) -> Caller:
    return cast(Caller, request.auth)


class BearerToken(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, Caller]:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() not in ("bearer", "token"):
            raise AuthenticationFailed("Send a token, as “Authorization: Bearer …”.")
        secret = secret.strip()
        token = tokens.find(secret)
        if token is None:
            raise AuthenticationFailed("This token is unknown or revoked, or its owner's role has changed.")
        viewer = token.enrollment
        if ACT_FOR in request.headers:
            viewer = _student_of(token.enrollment, request.headers[ACT_FOR].strip())
        return viewer.user, Caller(token, viewer, secret)

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


def _student_of(owner: Enrollment, reference: str) -> Enrollment:
    if not owner.is_instructor:
        raise PermissionDenied("Only an instructor's token can act for a student.")
    students = owner.course.enrollments.students()
    found = None
    if re.fullmatch(r"[0-9]{1,18}", reference):
        found = students.filter(pk=reference).first()
    elif re.fullmatch(r"external:[^\0]+", reference):
        found = students.filter(external_id=reference.removeprefix("external:")).first()
    if found is None:
        raise ValidationError({ACT_FOR: "Name a current student, by enrollment id or as external:ID."})
    return found
