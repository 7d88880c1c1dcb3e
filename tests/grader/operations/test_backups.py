import gzip
import io
import json

import pytest
from django.core.management import CommandError, call_command

from grader.accounts.models import User
from grader.operations.backups import LEFT_OUT, BackupError, restore_backup, write_backup
from tests import sample_site
from tests.grader.factories import make_user
from tests.grader.operations.tables import fill_empty_tables, our_models

pytestmark = pytest.mark.django_db(transaction=True)


def everything():
    ours = [model for model in our_models() if model._meta.label_lower not in LEFT_OUT]
    return {model._meta.label: list(model.objects.order_by("pk").values()) for model in ours}


def backup():
    file = io.BytesIO()
    write_backup(file)
    return file.getvalue()


def test_every_row_of_every_table_comes_back(tmp_path):
    sample_site.build("β² and “quotes”")
    fill_empty_tables()
    before = everything()
    call_command("backup", tmp_path / "backup.gz")
    call_command("flush", interactive=False)
    call_command("restore", tmp_path / "backup.gz")
    assert everything() == before
    assert make_user().pk > max(row["id"] for row in before["accounts.User"])


def test_neither_command_overwrites(tmp_path):
    make_user()
    call_command("backup", tmp_path / "backup.gz")
    with pytest.raises(CommandError, match="exists"):
        call_command("backup", tmp_path / "backup.gz")
    with pytest.raises(CommandError, match="already has accounts"):
        call_command("restore", tmp_path / "backup.gz")


def from_the_future(data):
    header, rest = gzip.decompress(data).split(b"\n", 1)
    header = json.loads(header)
    header["migrations"].append(["courses", "9999_later"])
    return gzip.compress(json.dumps(header).encode() + b"\n" + rest)


@pytest.mark.parametrize(
    ("spoil", "complaint"),
    [
        (lambda data: data[:-20], "damaged"),
        (lambda data: b"name,email\n", "not a Coset backup"),
        (lambda data: b"", "not a Coset backup"),
        (from_the_future, "newer Coset"),
    ],
)
def test_a_bad_file_restores_nothing(spoil, complaint):
    User.objects.bulk_create(User(name=f"Student {number}") for number in range(1200))
    data = backup()
    call_command("flush", interactive=False)
    with pytest.raises(BackupError, match=complaint):
        restore_backup(io.BytesIO(spoil(data)))
    assert not User.objects.exists()
