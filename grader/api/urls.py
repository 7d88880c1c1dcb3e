from django.urls import include, path
from rest_framework.routers import SimpleRouter

from grader.api.views import (
    assignments,
    attachments,
    courses,
    enrollments,
    extensions,
    gradebook,
    grades,
    lms,
    lms_platforms,
    pages,
    problems,
    questions,
    reference,
    regrades,
    review,
    submissions,
    templates,
    tokens,
    topics,
    variants,
    webhooks,
)

VIEWSETS = {
    "courses": courses.CourseViewSet,
    "enrollments": enrollments.EnrollmentViewSet,
    "kinds": problems.KindViewSet,
    "templates": templates.TemplateViewSet,
    "assignments": assignments.AssignmentViewSet,
    "questions": questions.QuestionViewSet,
    "extensions": extensions.ExtensionViewSet,
    "accommodations": extensions.AccommodationViewSet,
    "variants": variants.VariantViewSet,
    "attachments": attachments.AttachmentViewSet,
    "submissions": submissions.SubmissionViewSet,
    "grades": grades.GradeViewSet,
    "final-grades": gradebook.FinalGradeViewSet,
    "categories": gradebook.CategoryViewSet,
    "boundaries": gradebook.BoundaryViewSet,
    "columns": gradebook.ColumnViewSet,
    "topics": topics.TopicViewSet,
    "queries": review.QueryViewSet,
    "flags": review.FlagViewSet,
    "regrades": regrades.RegradeViewSet,
    "draw": problems.DrawViewSet,
    "solve": problems.SolveViewSet,
    "mark": problems.MarkViewSet,
    "api-tokens": tokens.TokenViewSet,
    "webhooks": webhooks.WebhookViewSet,
    "deliveries": webhooks.DeliveryViewSet,
    "lms-links": lms.LmsLinkViewSet,
    "lms-grades": lms.LmsGradeViewSet,
    "lms-platforms": lms_platforms.LmsPlatformViewSet,
    "lms-registrations": lms_platforms.RegistrationLinkViewSet,
}
router = SimpleRouter(use_regex_path=False)
for prefix, viewset in VIEWSETS.items():
    router.register(prefix, viewset, basename=prefix)

app_name = "api"
urlpatterns = [
    path("courses/<slug:course>/api/", pages.token_page, name="tokens"),
    path("courses/<slug:course>/api/webhooks/", pages.webhook_page, name="webhooks"),
    path("api/v1/", reference.reference, name="reference"),
    path("api/v1/schema/", reference.schema, name="schema"),
    path("api/v1/", include(router.urls)),
    path("api/v1/<path:token>", reference.missing, name="missing"),
]
