from collections.abc import Mapping

from django.utils import timezone

from grader.assignments.models import Variant
from grader.core.compiled import save_fields
from grader.core.text import storable

# Past the reader's own limit, so that an answer which is too long is kept and can be shortened.
LONGEST_DRAFT = 40_000


def save_draft(variant: Variant, answers: Mapping[str, str], written: str = "") -> None:
    variant.draft = {step: storable(text[:LONGEST_DRAFT]) for step, text in answers.items() if text}
    variant.draft_written = storable(written[:LONGEST_DRAFT])
    variant.draft_saved_at = timezone.now()
    save_fields(variant, "draft", "draft_written", "draft_saved_at")
