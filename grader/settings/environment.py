"""What an administrator sets. With nothing set, Coset runs embedded."""

from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

from grader.storage import data_dir, stored_secret_key

env = environ.Env()

DEBUG = env.bool("COSET_DEBUG", default=False)
DATA_DIR = data_dir()
DATABASE_URL = env.str("DATABASE_URL", "")
REDIS_URL = env.str("REDIS_URL", "")

SECRET_KEY = env.str("COSET_SECRET_KEY", "")
if DATABASE_URL and not SECRET_KEY:
    raise ImproperlyConfigured(
        "Set COSET_SECRET_KEY: every process that shares a database needs the same one."
    )
SECRET_KEY = SECRET_KEY or stored_secret_key()

SITE_URL = env.str("COSET_SITE_URL", "").rstrip("/")
_site = urlsplit(SITE_URL)
if SITE_URL and (_site.scheme not in ("http", "https") or not _site.hostname or _site.path):
    raise ImproperlyConfigured("COSET_SITE_URL must be like https://coset.example.edu, with no path.")
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *filter(None, [_site.hostname])]
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []
USES_HTTPS = _site.scheme == "https"

# Neither of our servers speaks TLS, so an https site has at least one proxy in front.
PROXY_COUNT = int(env.str("COSET_PROXY_COUNT", "") or USES_HTTPS)

# Hosts that LTI and webhooks may reach although they are private, or plain http.
OUTBOUND_ALLOWED_HOSTS = [host.strip() for host in env.list("COSET_OUTBOUND_ALLOWED_HOSTS", default=[])]

EMAIL_IS_CONFIGURED = bool(env.str("COSET_EMAIL_URL", ""))
_email = env.email_url_config(env.str("COSET_EMAIL_URL", "") or "dummymail://")
globals().update({name: value for name, value in _email.items() if value})
EMAIL_TIMEOUT = 15
DEFAULT_FROM_EMAIL = env.str("COSET_EMAIL_FROM", "") or f"Coset <coset@{_site.hostname or 'localhost'}>"
