from django.core.exceptions import ValidationError
from django.core.validators import ProhibitNullCharactersValidator
from django.db import models


def check_fields(row: models.Model, exclude: tuple[str, ...] = ()) -> None:
    """Validate a row's own fields, with the one rule that only PostgreSQL would enforce."""
    for name, value in vars(row).items():
        if isinstance(value, str) and "\0" in value:
            raise ValidationError({name: ProhibitNullCharactersValidator.message})
    row.clean_fields(exclude=exclude)
