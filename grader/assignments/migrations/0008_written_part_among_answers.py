from typing import Any

from django.db import migrations


def move_written_parts(apps: Any, schema_editor: object) -> None:
    """A template's written part is now the step named "written"."""
    submissions = apps.get_model("assignments", "Submission").objects
    for pk, answers, text in list(submissions.exclude(written="").values_list("pk", "answers", "written")):
        submissions.filter(pk=pk).update(answers=answers | {"written": text})
    variants = apps.get_model("assignments", "Variant").objects
    for pk, draft, text in list(
        variants.exclude(draft_written="").values_list("pk", "draft", "draft_written")
    ):
        variants.filter(pk=pk).update(draft=draft | {"written": text})


class Migration(migrations.Migration):
    dependencies = [("assignments", "0007_attachments")]
    operations = [migrations.RunPython(move_written_parts)]
