"""Photographs and PDFs on a written part. They belong to the draft, and go with each submission."""

from datetime import datetime

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone

from grader.assignments.models.work import Attachment, Variant
from grader.assignments.policy import standing_of
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.submissions import asked_fields, check_answers_fit
from grader.core.files.uploads import accept_upload

MOST_ON_A_STEP = 10
MOST_ON_A_VARIANT = 40
DRAFT_FIELDS = ["draft_attachments", "draft_saved_at", "draft_revision", "is_draft_settled"]


def attach(
    variant: Variant, step: str, upload: UploadedFile, *, stamp: str = "", received_at: datetime | None = None
) -> Attachment:
    """Add a file to the draft of a written part. The same file again changes nothing."""
    received_at = received_at or timezone.now()
    check_answers_fit(variant, {step: ""}, stamp)
    if not any(field.name == step and field.is_written for field in asked_fields(variant)):
        raise ValidationError("Only a written part takes photographs and PDFs.")
    _check_is_open(variant, received_at)
    stored = accept_upload(upload)
    with lock_student_work(variant.enrollment_id):
        variant.refresh_from_db(fields=DRAFT_FIELDS)
        files = variant.draft_attachments.get(step, [])
        attachment = variant.attachments.filter(step=step, digest=stored["digest"]).first()
        if attachment and attachment.summary in files:
            return attachment
        if len(files) >= MOST_ON_A_STEP:
            raise ValidationError(f"A written part takes {MOST_ON_A_STEP} files. Put more pages in one PDF.")
        if attachment is None:
            if variant.attachments.count() >= MOST_ON_A_VARIANT:
                raise ValidationError(f"A question takes {MOST_ON_A_VARIANT} files, over all its tries.")
            attachment = variant.attachments.create(step=step, **stored)
        _save_files(variant, step, [*files, attachment.summary], received_at)
    return attachment


def detach(variant: Variant, attachment_id: int, received_at: datetime | None = None) -> None:
    """Take a file out of the draft. A submission that holds it keeps it."""
    received_at = received_at or timezone.now()
    _check_is_open(variant, received_at)
    with lock_student_work(variant.enrollment_id):
        variant.refresh_from_db(fields=DRAFT_FIELDS)
        attachment = variant.attachments.filter(pk=attachment_id).first()
        if attachment is None:
            return
        step, summary = attachment.step, attachment.summary
        files = variant.draft_attachments.get(step, [])
        if summary in files:
            _save_files(variant, step, [file for file in files if file != summary], received_at)
        submitted = variant.submissions.values_list("attachments", flat=True)
        if not any(summary in attachments.get(step, []) for attachments in submitted):
            attachment.delete()


def _check_is_open(variant: Variant, moment: datetime) -> None:
    if refusal := standing_of(variant, moment).refusal:
        raise ValidationError(refusal, code="closed")


def _save_files(variant: Variant, step: str, files: list[dict[str, object]], received_at: datetime) -> None:
    variant.draft_attachments[step] = files
    if not files:
        del variant.draft_attachments[step]
    variant.draft_saved_at = max(received_at, variant.draft_saved_at or received_at)
    variant.draft_revision += 1
    variant.is_draft_settled = False
    variant.save(update_fields=DRAFT_FIELDS)
