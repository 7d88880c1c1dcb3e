import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("assignments", "0010_drop_solution_digest"),
    ]

    operations = [
        migrations.AlterField(
            model_name="variant",
            name="question",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="variants",
                to="assignments.assignedquestion",
            ),
        ),
    ]
