from django.apps import AppConfig


class AssignmentsConfig(AppConfig):
    name = "grader.assignments"

    def ready(self) -> None:
        from grader.assignments.services.course_copies import copy_assignments
        from grader.courses.signals import course_copied

        course_copied.connect(copy_assignments)
