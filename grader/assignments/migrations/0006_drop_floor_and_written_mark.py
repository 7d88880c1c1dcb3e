from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("assignments", "0005_floors_and_written_steps")]

    operations = [
        migrations.RemoveField(
            model_name="grade",
            name="floor",
        ),
        migrations.RemoveField(
            model_name="marking",
            name="written_comment",
        ),
        migrations.RemoveField(
            model_name="marking",
            name="written_credit",
        ),
        migrations.RemoveField(
            model_name="marking",
            name="written_rubric",
        ),
    ]
