from django.apps import AppConfig


class AssignmentsConfig(AppConfig):
    name = "grader.assignments"

    def ready(self) -> None:
        from grader.assignments.services.accommodations import follow_sections
        from grader.assignments.services.course_copies import copy_assignments
        from grader.courses.signals import course_copied, sections_changed

        course_copied.connect(copy_assignments)
        sections_changed.connect(follow_sections)
