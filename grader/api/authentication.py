"""Who is calling: a token's owner, or the student whom an instructor's token acts for."""

import re
from dataclasses import dataclass, field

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


class BearerToken(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, Caller]:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() not in ("bearer", "token"):
            raise AuthenticationFailed("Send a token, as “Authorization: Bearer …”.")
        secret = secret.strip()
        token = tokens.find(secret)
        if token is None:
            raise AuthenticationFailed("This token is unknown or revoked, or its owner's role has changed.")
        owner, student = token.enrollment, request.headers.get(ACT_FOR)
        viewer = owner if student is None else _student_of(owner, student.strip())
        return viewer.user, Caller(token, viewer, secret)

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


def _student_of(owner: Enrollment, reference: str) -> Enrollment:
    if not owner.is_instructor:
        raise PermissionDenied("Only an instructor's token can act for a student.")
    students, found = owner.course.enrollments.students(), None
    if match := re.fullmatch(r"([0-9]{1,18})|external:([^\0]+)", reference):
        found = (students.filter(pk=match[1]) if match[1] else students.filter(external_id=match[2])).first()
    if found is None:
        raise ValidationError({ACT_FOR: "Name a current student, by enrollment id or as external:ID."})
    return found
