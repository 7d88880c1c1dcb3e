from django.urls import include, path

handler500 = "grader.api.errors.server_error"
urlpatterns = [
    path("", include("grader.assignments.urls")),  # First, since these are most of the requests.
    path("", include("grader.accounts.urls")),
    path("", include("grader.courses.urls")),
    path("", include("grader.bank.urls")),
    path("", include("grader.review.urls")),
    path("", include("grader.gradebook.urls")),
    path("", include("grader.insight.urls")),
    path("", include("grader.api.urls")),
    path("", include("grader.lti.urls")),
    path("", include("grader.sso.urls")),
    path("", include("grader.operations.urls")),
]
