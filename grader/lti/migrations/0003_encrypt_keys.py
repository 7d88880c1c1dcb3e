from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.migrations.state import StateApps
from django.db.models import OuterRef, Subquery

from grader.core.encryption import encrypt


def encrypt_keys(apps: StateApps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    for key in apps.get_model("lti", "Key").objects.using(schema_editor.connection.alias):
        key.private_pem = encrypt(key.private_pem.encode(), "lti signing key")
        key.save()


def note_launches(apps: StateApps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    """A platform's accounts sign in only by a launch, which set the role that they have."""
    members = apps.get_model("lti", "Member").objects.using(schema_editor.connection.alias)
    place = apps.get_model("courses", "Enrollment").objects.filter(pk=OuterRef("enrollment"))
    members.filter(enrollment__user__last_login__isnull=False).update(
        launch_role=Subquery(place.values("role"))
    )


class Migration(migrations.Migration):
    dependencies = [("lti", "0002_results_and_roles")]

    operations = [migrations.RunPython(encrypt_keys), migrations.RunPython(note_launches)]
