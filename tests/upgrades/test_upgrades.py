"""Each fixture is a backup of a database written by one version. Restoring it rebuilds that version's
tables, fills them, and runs every later migration."""

import json
from pathlib import Path

import pytest
from django.core.management import call_command

from grader.assignments.models import Grade
from grader.assignments.services.grades import score_of
from grader.assignments.services.marks import evaluate, with_context
from tests.upgrades.snapshot import snapshot

FIXTURES = sorted(Path(__file__).parent.glob("*.backup.gz"))


@pytest.mark.parametrize("fixture", FIXTURES, ids=lambda path: path.name)
def test_an_old_database_keeps_its_variants_and_scores(transactional_db, fixture):
    call_command("restore", fixture)
    recorded = fixture.with_name(fixture.name.replace("backup.gz", "json"))
    assert snapshot() == json.loads(recorded.read_bytes())

    for submission in with_context():
        assert evaluate(submission).score == pytest.approx(submission.current.score), (
            submission.variant.problem
        )
    for grade in Grade.objects.all():
        assert score_of(grade.assignment, grade.enrollment, floor=grade.floor).points == grade.points


def test_the_migrations_match_the_models(db):
    call_command("makemigrations", check=True, dry_run=True)
