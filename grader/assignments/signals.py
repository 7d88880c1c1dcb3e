from django.dispatch import Signal

# Sent with `grade`, inside the transaction, when a grade is first stored or its points or total change.
grade_changed = Signal()

# Sent with `assignment` and `enrollment` when an undo leaves the student with no grade.
grade_removed = Signal()

# Sent with `source` and `copy`, inside the transaction that copies a course.
assignment_copied = Signal()
