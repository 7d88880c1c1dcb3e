from django.dispatch import Signal

# Sent inside the copy's transaction, with source, target and shift_days. Each app copies its own rows, and
# may return a list of sentences for the instructor.
course_copied = Signal()

# Sent with `enrollment`, inside the transaction that changed its sections.
sections_changed = Signal()

# Sent with `course` while it is exported. An app may return {file name: bytes} to add to the zip.
course_exported = Signal()
