from django.dispatch import Signal

# Sent with `grade`, in the transaction, when a grade is first stored or its points, total or excusal change.
grade_changed = Signal()

# Sent with `grade`, `assignment` and `enrollment`, just before an undo leaves the student with no grade.
grade_removed = Signal()

# Sent with `source` and `copy`, inside the transaction that copies a course.
assignment_copied = Signal()
