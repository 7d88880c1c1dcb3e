"""Each release has a folder. Restoring one of its backups rebuilds that version's tables, fills them, and
runs every later migration."""

import json
from pathlib import Path

import pytest
from django.core.management import call_command

from grader.assignments.models import Grade
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.markings import evaluate, with_context
from questions.sheet import shipped_templates
from tests.upgrades.commands import printed_by
from tests.upgrades.replies import as_released, read
from tests.upgrades.snapshot import snapshot
from tests.upgrades.surface import broken_promises, surface

HERE = Path(__file__).parent


def each_release(pattern):
    files = sorted(HERE.glob(f"*/{pattern}"))
    return pytest.mark.parametrize("file", files, ids=[f"{file.parent.name} {file.name}" for file in files])


def restore_the_site_of(file):
    call_command("restore", file.with_name(file.name.partition(".")[0] + ".backup.gz"))


def assert_grades_are_derived_as_stored():
    for grade in Grade.objects.all():
        refreshed = refresh_grade(grade.assignment, grade.enrollment)
        assert (refreshed.points, refreshed.out_of) == (grade.points, grade.out_of)


@each_release("*.work.json")
def test_an_old_database_keeps_its_variants_and_scores(transactional_db, file):
    restore_the_site_of(file)
    assert snapshot() == json.loads(file.read_bytes())
    for submission in with_context():
        problem = submission.variant.problem
        assert evaluate(submission).score == pytest.approx(submission.current.score), problem
    assert_grades_are_derived_as_stored()


@each_release("*.replies.json")
def test_an_old_token_reads_what_it_read_before(transactional_db, settings, file):
    recorded = json.loads(file.read_bytes())
    settings.SECRET_KEY = recorded["secret_key"]
    restore_the_site_of(file)
    for student, path, old in recorded["replies"]:
        assert as_released(read(recorded["token"], path, student), old) == old, path
    assert_grades_are_derived_as_stored()


@each_release("problems.json")
def test_an_old_key_still_earns_full_marks(file):
    assert {mark["score"] for mark in printed_by("mark", str(file))} == {1}


@each_release("surface.txt")
def test_all_that_a_release_offered_is_still_offered(db, file):
    released = set(file.read_text("utf-8").splitlines())
    assert broken_promises(released, surface(shipped_templates())) == []


def test_a_lost_name_and_a_new_demand_are_both_breaks():
    offered = {"f", "f requires x", "h", "h requires x"}
    assert broken_promises({"f", "f requires y", "g"}, offered) == ["f requires x", "g is gone"]


def test_the_migrations_match_the_models(db):
    call_command("makemigrations", check=True, dry_run=True)
