"""At each release, run `python -m tests.upgrades.make_fixture` and commit its files. Keep the older ones."""

import json
import os
import tomllib
from pathlib import Path

import django
from django.core.management import call_command

HERE = Path(__file__).parent


def fill_database():
    from grader.lti.models import Key
    from questions.bank.library import shipped_templates
    from questions.models import QuestionTemplate
    from tests import sample_site
    from tests.grader.assignments.factories import (
        half_answers,
        make_assignment,
        make_question,
        make_submission,
    )

    site = sample_site.build()
    Key.objects.update(private_pem="No real key is kept in the repository.")
    every_kind = make_assignment(site.course, title="Every kind")
    for template in {template.kind: template for template in shipped_templates().values()}.values():
        question = make_question(every_kind, QuestionTemplate.store(template))
        make_submission(question, site.student, half_answers)
        make_submission(question, site.student)


def main():
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from tests.upgrades.snapshot import snapshot

    version = tomllib.loads((HERE.parents[1] / "pyproject.toml").read_text())["project"]["version"]
    call_command("migrate", verbosity=0)
    fill_database()
    call_command("backup", HERE / f"{version}.backup.gz")
    (HERE / f"{version}.json").write_text(json.dumps(snapshot(), ensure_ascii=False) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
