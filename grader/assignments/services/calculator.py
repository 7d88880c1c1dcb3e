from django.core.exceptions import ValidationError

from grader.assignments.models import Variant
from questions.sheet import Calculation, calculate


def is_offered(variant: Variant) -> bool:
    """Bits need none, and nor does a lab."""
    if not variant.question.assignment.has_calculator:
        return False
    field = variant.sheet.table_field
    return field is not None and field.q > 2 and not variant.sheet.file_names


def work_out(variant: Variant, expression: str) -> Calculation:
    field = variant.sheet.table_field
    if field is None or not is_offered(variant):
        raise ValidationError("This question has no calculator.", code="closed")
    return calculate(field, variant.sheet.problem.notation, expression)
