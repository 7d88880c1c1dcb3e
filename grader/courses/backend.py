"""Nearly every request needs both an account and its place in a course, so one query brings the two."""

from django.contrib.auth.backends import ModelBackend

from grader.accounts.models import User
from grader.core.compiled import compiled
from grader.courses.models import Enrollment, EnrollmentQuerySet


class Backend(ModelBackend):
    """Stored sessions name this class by its path, so moving it would sign everyone out."""

    def get_user(self, user_id: int) -> User | None:
        places = _admitted_places(user_id)
        user = places[0].user if places else super().get_user(user_id)
        if user is not None:
            user.places = {place.course.slug: place for place in places}  # type: ignore[attr-defined]
        return user


def place_of(user: User, slug: str) -> Enrollment | None:
    """The enrollment that admits a session's user to this course."""
    return user.places.get(slug)  # type: ignore[attr-defined]


@compiled
def _admitted_places(user: int) -> EnrollmentQuerySet:
    places = Enrollment.objects.filter(user=user, user__is_active=True).admitted()
    return places.select_related("course", "user").order_by()
