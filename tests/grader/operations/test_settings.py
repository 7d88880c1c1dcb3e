import stat
import sys

import pytest

from grader.core import data_directory
from tests.services.stack import Site

DISTRIBUTED = {
    "DATABASE_URL": "postgres://coset@localhost/coset",
    "REDIS_URL": "redis://localhost",
    "COSET_SITE_URL": "https://coset.example.edu",
    "COSET_SECRET_KEY": "0123456789abcdef" * 4,
}


def test_the_generated_key_is_private_and_lasts(tmp_path, monkeypatch):
    keys = []
    for name in ["one", "one", "other"]:
        monkeypatch.setenv("COSET_DATA_DIR", str(tmp_path / name))
        data_directory.prepare_data_dir()
        keys.append(data_directory.stored_secret_key())
    assert keys[0] == keys[1] != keys[2]
    assert len(keys[0]) >= 50
    assert sys.platform == "win32" or stat.S_IMODE((tmp_path / "one/secret-key").stat().st_mode) == 0o600


def test_the_deployment_check_is_clean(tmp_path):
    report = Site(tmp_path).run("coset", "check", "--deploy", "--fail-level", "WARNING", **DISTRIBUTED)
    assert "no issues" in report


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("COSET_SECRET_KEY", ""),
        ("COSET_SITE_URL", "coset.example.edu"),
        ("COSET_PROXY_COUNT", "one"),
        ("COSET_EMAIL_URL", "mail.example.edu"),
        ("DATABASE_URL", "mysql://localhost/coset"),
    ],
)
def test_a_bad_setting_is_named(tmp_path, name, value):
    with pytest.raises(AssertionError, match=f"^Coset cannot start: .*{name}"):
        Site(tmp_path).run("coset", "check", **DISTRIBUTED | {name: value})
