from django.apps import AppConfig


class GradebookConfig(AppConfig):
    name = "grader.gradebook"

    def ready(self) -> None:
        from grader.assignments.signals import assignment_copied
        from grader.courses.signals import course_copied, course_exported
        from grader.gradebook.exports import files_for_course_export
        from grader.gradebook.services.course_copies import copy_placement, copy_scheme

        assignment_copied.connect(copy_placement)
        course_copied.connect(copy_scheme)
        course_exported.connect(files_for_course_export)
