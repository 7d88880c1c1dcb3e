from importlib import import_module

from django.apps import AppConfig


class SsoConfig(AppConfig):
    name = "grader.sso"

    def ready(self) -> None:
        import_module("grader.sso.receivers")
