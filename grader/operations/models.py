from django.db import models


class Heartbeat(models.Model):
    """When a task from the scheduler last came through this queue to a worker."""

    queue = models.CharField(max_length=40, unique=True)
    seen_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.queue


class TaskFailure(models.Model):
    """A task that raised an error, or a request that did, which goes by its route."""

    task = models.CharField(max_length=200)
    error = models.CharField(max_length=200, help_text="Its type alone: its text may quote an answer.")
    failed_at = models.DateTimeField(auto_now_add=True, db_index=True)

    def __str__(self) -> str:
        return f"{self.task}: {self.error}"
