from django.dispatch import Signal

# Sent with `grade`, inside the transaction, when a grade is first stored or its points or total change.
grade_changed = Signal()
