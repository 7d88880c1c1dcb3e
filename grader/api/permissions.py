"""Who may use an operation. The schema quotes each audience."""

from typing import TYPE_CHECKING

from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request

from grader.api.authentication import ACT_FOR, caller_of
from grader.api.tokens import may_administer
from grader.courses.models import Role

if TYPE_CHECKING:
    from rest_framework.views import APIView


class HasRole(BasePermission):
    audience: str
    roles: frozenset[str]

    def has_permission(self, request: Request, view: "APIView") -> bool:
        self.message = f"This is for {self.audience}."
        return caller_of(request).viewer.role in self.roles


class IsMember(HasRole):
    audience = "everyone in the course"
    roles = frozenset(Role)


class IsStudent(HasRole):
    audience = f"students, and instructors who send {ACT_FOR}"
    roles = frozenset({Role.STUDENT})


class IsStaff(HasRole):
    audience = "instructors and assistants"
    roles = frozenset({Role.INSTRUCTOR, Role.ASSISTANT})


class IsInstructor(HasRole):
    audience = "instructors"
    roles = frozenset({Role.INSTRUCTOR})


class IsAdministrator(IsInstructor):
    audience = "the site's administrators, with a token that can register platforms"

    def has_permission(self, request: Request, view: "APIView") -> bool:
        token = caller_of(request).token
        return (
            super().has_permission(request, view)
            and token.can_administer
            and may_administer(token.enrollment)
        )


class TokenCanWrite(BasePermission):
    message = "This token can only read."

    def has_permission(self, request: Request, view: "APIView") -> bool:
        return request.method in SAFE_METHODS or caller_of(request).token.can_write


class CourseCanChange(BasePermission):
    def has_permission(self, request: Request, view: "APIView") -> bool:
        if request.method not in SAFE_METHODS:
            caller_of(request).viewer.course.check_not_archived()
        return True
