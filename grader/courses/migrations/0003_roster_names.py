from typing import Any

from django.db import migrations

from grader.courses import names


def fill(apps: Any, schema_editor: Any) -> None:
    """Someone whom staff enrolled by address keeps the name that they have today, as the roster's."""
    Enrollment = apps.get_model("courses", "Enrollment")
    places = list(Enrollment.objects.select_related("user"))
    for place in places:
        user = place.user
        if place.email and user.email:
            place.roster_name = user.name
        name = user.name or place.email or user.email or place.student_id or place.external_id or "Unnamed"
        place.sort_key = names.sort_key(name)
        place.search_key = names.search_key(user.name, place.email, user.email, place.student_id)
    Enrollment.objects.bulk_update(places, ["roster_name", "sort_key", "search_key"], batch_size=200)


class Migration(migrations.Migration):
    dependencies = [("accounts", "0001_initial"), ("courses", "0002_names_archiving_and_audit")]

    operations = [migrations.RunPython(fill, migrations.RunPython.noop)]
