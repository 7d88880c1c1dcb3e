from django.apps import AppConfig


class BankConfig(AppConfig):
    name = "grader.bank"

    def ready(self) -> None:
        from grader.bank.services.templates import copy_entries
        from grader.courses.signals import course_copied

        course_copied.connect(copy_entries)
