from django.urls import path

from grader.insight import views

app_name = "insight"
urlpatterns = [
    path("courses/<slug:course>/insight/", views.term, name="term"),
    path("courses/<slug:course>/topics/", views.own, name="own"),
    path("courses/<slug:course>/assignments/<int:assignment>/insight/", views.insight, name="assignment"),
]
