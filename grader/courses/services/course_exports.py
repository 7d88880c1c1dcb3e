"""Everything in a course as one file, and after that its deletion."""

import json
import zipfile
from collections.abc import Iterable
from tempfile import TemporaryFile
from typing import IO, Any

from django.core.exceptions import ValidationError
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models, transaction
from django.http import FileResponse
from django.utils import timezone
from django.utils.text import get_valid_filename

from grader.accounts.models import User
from grader.core.dependants import paths_to, rows_under
from grader.core.models import Email, StoredFile
from grader.courses.models import Course, Enrollment, Role
from grader.courses.services import audit
from grader.courses.signals import course_exported

# These are ways to get in, and no part of the record.
LEFT_OUT_TABLES = {"courses.link", "api.token", "api.receipt"}
LEFT_OUT_FIELDS = {"secret", "content", *Enrollment.KEYS}
ABOUT = """{course}, exported from Coset on {day}.

tables/ has every row that belongs to the course, as one JSON object to a line. Rows name each other by id.
files/ has the photographs and PDFs that students handed in, under the id of their row.
It holds students' names, work and grades, and the answers to the questions. Keep it as you would a gradebook.
"""


def export_response(course: Course) -> FileResponse:
    file = TemporaryFile()  # noqa: SIM115 (the response closes it)
    write_export(course, file)
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=f"{course.slug}.zip")


def write_export(course: Course, file: IO[bytes]) -> None:
    """An export of an archived course is its final state, and so lets it be deleted."""
    was_archived = Course.objects.filter(pk=course.pk, is_archived=True).exists()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("README.txt", ABOUT.format(course=course, day=timezone.localdate()))
        replies: list[tuple[Any, Any]] = course_exported.send(Course, course=course)
        for _, files in replies:
            for name, content in (files or {}).items():
                archive.writestr(name, content)
        _write_tables(course, archive)
    audit.record(course, "Exported the course.")
    if was_archived:
        Course.objects.filter(pk=course.pk, is_archived=True).update(exported_at=timezone.now())


def delete_course(course: Course, confirmation: str) -> None:
    """For good. Each student goes in a transaction of their own, so that other courses are not held up."""
    course.refresh_from_db()
    if not course.is_archived:
        raise ValidationError("Archive the course first.", code="conflict")
    if course.exported_at is None:
        raise ValidationError("Export the course first, now that it is archived.", code="conflict")
    if confirmation.strip() != course.slug:
        raise ValidationError({"confirmation": f"Type {course.slug} to confirm."})
    for student in course.enrollments.filter(role=Role.STUDENT).select_related("user"):
        with transaction.atomic():
            student.delete()
            if not student.user.is_claimed and not student.user.enrollments.exists():
                student.user.delete()
    with transaction.atomic():
        Email.objects.filter(topic=course.mail_topic).delete()
        course.delete()


def _write_tables(course: Course, archive: zipfile.ZipFile) -> None:
    # Rows that the course uses, and shares with others: its templates' versions, and its people's accounts.
    shared: dict[Any, set[Any]] = {}
    own = paths_to(Course)
    for model, paths in own.items():
        if model._meta.label_lower in LEFT_OUT_TABLES:
            continue
        _write_table(archive, model, rows_under(course, model, paths), shared)
        if issubclass(model, StoredFile):
            for stored in rows_under(course, model, paths):
                archive.writestr(
                    f"files/{stored.pk}-{get_valid_filename(stored.name)}", bytes(stored.content)
                )
    for model, keys in shared.items():
        if model not in own:
            _write_table(archive, model, model._base_manager.in_bulk(keys - {None}).values(), {})


def _write_table(
    archive: zipfile.ZipFile, model: Any, rows: Iterable[Any], shared: dict[Any, set[Any]]
) -> None:
    fields = [field for field in model._meta.concrete_fields if field.name not in LEFT_OUT_FIELDS]
    if model is User:
        fields = [field for field in fields if field.name in ("id", "name", "email")]
    outward = [field for field in fields if _leads_to_a_shared_row(field)]
    with archive.open(f"tables/{model._meta.label_lower}.jsonl", "w", force_zip64=True) as out:
        for row in rows:
            values = {field.name: field.value_from_object(row) for field in fields}
            out.write(json.dumps(values, cls=DjangoJSONEncoder, ensure_ascii=False).encode() + b"\n")
            for field in outward:
                shared.setdefault(field.related_model, set()).add(values[field.name])


def _leads_to_a_shared_row(field: Any) -> bool:
    return field.is_relation and (
        field.related_model is User or field.remote_field.on_delete is models.PROTECT
    )
