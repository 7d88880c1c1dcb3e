from importlib import import_module

from django.apps import AppConfig


class OperationsConfig(AppConfig):
    name = "grader.operations"

    def ready(self) -> None:
        import_module("grader.celery")
        import_module("grader.operations.receivers")
