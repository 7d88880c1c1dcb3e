from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.migrations.state import StateApps
from django.db.models import OuterRef, Subquery


def name_students(apps: StateApps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    deliveries = apps.get_model("api", "Delivery").objects.using(schema_editor.connection.alias)
    grade = apps.get_model("assignments", "Grade").objects.filter(pk=OuterRef("grade"))
    deliveries.update(enrollment=Subquery(grade.values("enrollment")))


def watch_grades(apps: StateApps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    """The first sweep keeps the watches of those that are hidden."""
    database = schema_editor.connection.alias
    watch = apps.get_model("api", "ReleaseWatch")
    courses = apps.get_model("api", "Webhook").objects.values("course")
    grades = (
        apps.get_model("assignments", "Grade").objects.using(database).filter(assignment__course__in=courses)
    )
    watch.objects.using(database).bulk_create(
        [watch(grade_id=pk) for pk in grades.values_list("pk", flat=True)], 500
    )


class Migration(migrations.Migration):
    dependencies = [("api", "0002_releases")]

    operations = [migrations.RunPython(name_students), migrations.RunPython(watch_grades)]
