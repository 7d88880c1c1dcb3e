from django.dispatch import Signal

# Sent inside the copy's transaction, with source, target and shift_days. Each app copies its own rows.
course_copied = Signal()
