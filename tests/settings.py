"""The real settings, on a scratch directory, whatever the shell has set."""

import atexit
import os
import shutil
import tempfile

_scratch = tempfile.mkdtemp(prefix="coset-test-")
atexit.register(shutil.rmtree, _scratch, ignore_errors=True)
_database_url = os.environ.get("TEST_DATABASE_URL", "")
for _name in [name for name in os.environ if name.startswith("COSET_") or name == "REDIS_URL"]:
    del os.environ[_name]
os.environ.update(COSET_DATA_DIR=_scratch, COSET_SECRET_KEY="only-for-tests", DATABASE_URL=_database_url)

from grader.settings import *  # noqa: E402, F403
from grader.settings import DATABASES  # noqa: E402

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
DATABASES["default"]["CONN_MAX_AGE"] = 0
if not _database_url:
    # A file, because the worker and the live server connect from other threads.
    DATABASES["default"]["TEST"] = {"NAME": f"{_scratch}/test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
# Look static files up on demand, or every test client would index them all.
WHITENOISE_AUTOREFRESH = True
