import hashlib
import json
from functools import cached_property, lru_cache
from typing import Any

from django.db import models

from questions.bank.template import Template


class QuestionTemplate(models.Model):
    """One version of a template. It never changes, so no edit alters a question that someone has seen."""

    digest = models.CharField(max_length=64, unique=True)
    kind = models.TextField()
    title = models.TextField()
    # JSON kept as text, because PostgreSQL's jsonb reorders keys and refuses NUL.
    document = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.title

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("A stored template cannot change. Store a new version.")
        super().save(*args, **kwargs)

    @cached_property
    def template(self) -> Template:
        return _parsed(self.document)

    @classmethod
    def store(cls, template: Template) -> "QuestionTemplate":
        """The row that holds exactly this template, made if there is none yet."""
        document = json.dumps(template.to_data())
        version, _ = cls.objects.get_or_create(
            digest=hashlib.sha256(document.encode()).hexdigest(),
            defaults={"kind": template.kind, "title": template.title.replace("\0", ""), "document": document},
        )
        return version


@lru_cache(maxsize=256)
def _parsed(document: str) -> Template:
    return Template.from_data(json.loads(document))
