from django.urls import include, path

from grader.review.views import queries, queue, regrades, submission, written

app_name = "review"
in_course = [
    path("marking/", queue.queue, name="queue"),
    path("marking/<int:submission>/", submission.review_submission, name="override"),
    path("marking/questions/<int:question>/", written.mark_part, name="part"),
    path("marking/questions/<int:question>/rubric/", written.edit_rubric, name="rubric"),
    path("queries/<int:variant>/", queries.query_mark, name="query"),
    path("assignments/<int:assignment>/regrade/", regrades.propose, name="regrade"),
    path("regrades/<int:regrade>/", regrades.progress, name="progress"),
    path("regrades/<int:regrade>/decide/", regrades.decide, name="decide"),
]
urlpatterns = [path("courses/<slug:course>/", include(in_course))]
