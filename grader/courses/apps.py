from importlib import import_module

from django.apps import AppConfig


class CoursesConfig(AppConfig):
    name = "grader.courses"

    def ready(self) -> None:
        import_module("grader.courses.receivers")
