"""At each release, run `python -m tests.upgrades.make_fixture` and commit its folder. Keep the others."""

import json
import os
import tomllib
from pathlib import Path

import django
from django.core.management import call_command
from django.test.utils import setup_test_environment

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
    return site


def record(folder):
    from django.conf import settings

    from questions.sheet import shipped_templates
    from tests.grader.api.factories import Api
    from tests.upgrades import replies
    from tests.upgrades.commands import printed_by
    from tests.upgrades.snapshot import snapshot
    from tests.upgrades.surface import surface

    def save(name, data):
        (folder / name).write_text(json.dumps(data, ensure_ascii=False) + "\n", encoding="utf-8")

    token = Api(fill_database().instructor).secret
    read = [[None, f"{name}/", replies.read(token, f"{name}/")] for name in replies.LISTS]
    save("every-kind.replies.json", {"secret_key": settings.SECRET_KEY, "token": token, "replies": read})
    save("every-kind.work.json", snapshot())
    call_command("backup", folder / "every-kind.backup.gz")

    kinds = [kind["kind"] for kind in printed_by("kinds") if kind["steps"]]
    save("problems.json", printed_by("draw", *kinds, "--seed", "1"))
    solved = printed_by("solve", str(folder / "problems.json"))
    save("problems.json", [{key: each[key] for key in each if key != "working"} for each in solved])
    (folder / "surface.txt").write_text("\n".join(sorted(surface(shipped_templates()))) + "\n", "utf-8")


def main():
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    setup_test_environment()
    call_command("migrate", verbosity=0)
    folder = HERE / tomllib.loads((HERE.parents[1] / "pyproject.toml").read_text())["project"]["version"]
    folder.mkdir()
    record(folder)


if __name__ == "__main__":
    main()
