from dataclasses import dataclass

from django.http import HttpRequest

from grader.courses.models import Course, EnrollmentQuerySet


@dataclass(frozen=True)
class PeopleFilter:
    """The search box and section menu above a list of people. courses/people_filter.html shows them."""

    course: Course
    search: str = ""
    section: str = ""

    @classmethod
    def of(cls, request: HttpRequest, course: Course) -> "PeopleFilter":
        return cls(course, request.GET.get("q", "").strip()[:200], request.GET.get("section", ""))

    def __bool__(self) -> bool:
        return bool(self.search or self.section)

    def sections(self) -> list[str]:
        return self.course.sections()

    def apply(self, enrollments: EnrollmentQuerySet) -> EnrollmentQuerySet:
        if self.section:
            enrollments = enrollments.in_section(self.section)
        return enrollments.matching(self.search) if self.search else enrollments
