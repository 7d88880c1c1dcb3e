from django.apps import AppConfig


class ApiConfig(AppConfig):
    name = "grader.api"

    def ready(self) -> None:
        from grader.api import receivers  # noqa: F401
