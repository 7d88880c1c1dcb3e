from django.urls import path

from grader.gradebook import views

app_name = "gradebook"
urlpatterns = [
    path("courses/<slug:course>/gradebook/", views.grades, name="grades"),
    path("courses/<slug:course>/gradebook/<int:enrollment>/", views.student, name="student"),
    path("courses/<slug:course>/gradebook/export/", views.export, name="export"),
    path("courses/<slug:course>/assignments/<int:assignment>/paper/", views.paper, name="paper"),
]
