from django.apps import AppConfig


class GradebookConfig(AppConfig):
    name = "grader.gradebook"

    def ready(self) -> None:
        from grader.assignments.signals import assignment_copied
        from grader.courses.signals import course_copied
        from grader.gradebook.services.course_copies import copy_placement, copy_scheme

        assignment_copied.connect(copy_placement)
        course_copied.connect(copy_scheme)
