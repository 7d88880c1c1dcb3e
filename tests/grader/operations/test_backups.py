import gzip
import io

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


def test_a_bad_file_restores_nothing():
    User.objects.bulk_create(User(name=f"Student {number}") for number in range(600))
    data = backup()
    call_command("flush", interactive=False)
    header, *body, end = gzip.decompress(data).splitlines(keepends=True)
    released = header.replace(b"backup-2", b"backup-1")
    from_the_future = header.replace(b'"migrations": [', b'"migrations": [["courses", "9999_later"], ')
    spoilt = {
        "a cut gzip": (data[:-20], "damaged"),
        "a roster": (b"name,email\n", "not a Coset backup"),
        "nothing": (b"", "not a Coset backup"),
        "a later version's": (zipped(from_the_future, *body, end), "newer Coset"),
        "no end mark": (zipped(header, *body), "incomplete"),
        "a row missing": (zipped(header, *body[:5], *body[6:], end), "incomplete"),
        "a short row": (zipped(header, *body[:5], b"[1]\n", *body[6:], end), "damaged"),
        "the release's, cut after the accounts": (zipped(released, *body[:601]), "incomplete"),
    }
    for name, (file, complaint) in spoilt.items():
        with pytest.raises(BackupError, match=complaint):
            restore_backup(io.BytesIO(file))
        assert not User.objects.exists(), name
    assert restore_backup(io.BytesIO(zipped(released, *body))) == 600


def zipped(*lines):
    return gzip.compress(b"".join(lines))
