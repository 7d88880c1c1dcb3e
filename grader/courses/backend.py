"""Nearly every request needs both an account and its place in a course, so one query brings the two."""

from django.contrib.auth.backends import ModelBackend

from grader.accounts.models import User
from grader.core.compiled import compiled
from grader.courses.models import Enrollment, EnrollmentQuerySet


class Backend(ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        places = _admitted_places(user_id)
        user = places[0].user if places else super().get_user(user_id)
        if user is not None:
            user.places = {place.course.slug: place for place in places}
        return user


@compiled
def _admitted_places(user: int) -> EnrollmentQuerySet:
    places = Enrollment.objects.filter(user=user, user__is_active=True).admitted()
    return places.select_related("course", "user").order_by()
