import os
import tempfile

os.environ.setdefault("COSET_DATA_DIR", tempfile.mkdtemp(prefix="coset-test-"))
os.environ.setdefault("COSET_SECRET_KEY", "only-for-tests")

from grader.settings import *  # noqa: F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
