"""A row in every table, so that a test of all tables covers a new one without being told of it."""

from datetime import timedelta

from django.apps import apps
from django.db import IntegrityError, models, transaction
from django.utils import timezone

MADE_UP = {
    models.BinaryField: bytes(range(256)),
    models.BooleanField: True,
    models.DateTimeField: timezone.now(),
    models.DateField: timezone.now().date(),
    models.DurationField: timedelta(days=1, microseconds=1),
    models.JSONField: {"β": [1]},
    models.IntegerField | models.FloatField | models.DecimalField: 1,
    models.Field: "β",
}


def our_models():
    return [model for model in apps.get_models() if model.__module__.startswith(("grader.", "questions."))]


def fill_empty_tables():
    for model in our_models():
        a_row_of(model)


def a_row_of(model):
    if row := model._base_manager.order_by("pk").first():
        return row
    fields = [field for field in model._meta.concrete_fields if not field.auto_created]
    needed = [field for field in fields if not field.null]
    nullable = [field for field in fields if field.null and field.related_model is not model]
    # A check constraint may want one of the nullable fields, or all of them.
    for extra in [[], *([field] for field in nullable), nullable]:
        values = {field.name: _value(field) for field in needed + extra}
        try:
            with transaction.atomic():
                return model._base_manager.bulk_create([model(**values)])[0]
        except IntegrityError:
            continue
    raise AssertionError(f"Add a {model._meta.label} to tests/sample_site.py.")


def _value(field):
    if field.is_relation:
        return a_row_of(field.related_model)
    if field.has_default():
        return field.get_default()
    if field.choices:
        return field.choices[0][0]
    return next(value for kind, value in MADE_UP.items() if isinstance(field, kind))
