from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("assignments", "0008_written_part_among_answers")]
    operations = [
        migrations.RemoveIndex(
            model_name="submission",
            name="submission_with_writing",
        ),
        migrations.RemoveField(
            model_name="submission",
            name="written",
        ),
        migrations.RemoveField(
            model_name="variant",
            name="draft_written",
        ),
    ]
