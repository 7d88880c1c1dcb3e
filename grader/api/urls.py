from django.urls import include, path
from rest_framework.routers import SimpleRouter

from grader.api import pages, reference
from grader.api.resources.assignments import Assignments
from grader.api.resources.courses import Courses
from grader.api.resources.enrollments import Enrollments
from grader.api.resources.extensions import Extensions
from grader.api.resources.grades import Grades
from grader.api.resources.problems import Draw, Kinds, Mark, Solve
from grader.api.resources.questions import Questions
from grader.api.resources.regrades import Regrades
from grader.api.resources.review import Flags, Queries
from grader.api.resources.submissions import Submissions
from grader.api.resources.templates import Templates
from grader.api.resources.variants import Variants
from grader.api.resources.webhooks import Deliveries, Webhooks

RESOURCES = [
    *(Courses, Enrollments, Kinds, Templates, Assignments, Questions, Extensions, Variants, Submissions),
    *(Grades, Queries, Flags, Regrades, Draw, Solve, Mark, Webhooks, Deliveries),
]
router = SimpleRouter(use_regex_path=False)
for resource in RESOURCES:
    router.register(resource.__name__.lower(), resource, basename=resource.__name__.lower())

app_name = "api"
urlpatterns = [
    path("courses/<slug:course>/api/", pages.token_page, name="tokens"),
    path("courses/<slug:course>/api/webhooks/", pages.webhook_page, name="webhooks"),
    path("api/v1/", reference.reference, name="reference"),
    path("api/v1/schema/", reference.schema, name="schema"),
    path("api/v1/", include(router.urls)),
    path("api/v1/<path:token>", reference.missing, name="missing"),
]
