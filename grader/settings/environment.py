"""What an administrator sets. With nothing set, Coset runs embedded."""

import re
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

from grader.core.data_directory import data_dir, stored_secret_key

env = environ.Env()


def _checked(name: str, pattern: str, example: str) -> str:
    value = env.str(name, "").strip()
    if value and not re.fullmatch(pattern, value):
        raise ImproperlyConfigured(f"{name} should look like {example}")
    return value


DEBUG = env.bool("COSET_DEBUG", default=False)
DATA_DIR = data_dir()
DATABASE_URL = _checked("DATABASE_URL", r"postgres(ql)?://.+", "postgres://user:password@host/database")
REDIS_URL = _checked("REDIS_URL", r"rediss?://.+", "redis://host:6379/0")
LOG_LEVEL = (
    _checked("COSET_LOG_LEVEL", "(?i)info|warning|error", "info, warning or error").upper() or "WARNING"
)

SECRET_KEY = env.str("COSET_SECRET_KEY", "")
if DATABASE_URL and not SECRET_KEY:
    raise ImproperlyConfigured(
        "Set COSET_SECRET_KEY: every process that shares a database needs the same one."
    )
SECRET_KEY = SECRET_KEY or stored_secret_key()

SITE_URL = _checked("COSET_SITE_URL", r"https?://[^/?#@]+/?", "https://coset.example.edu").rstrip("/")
_site = urlsplit(SITE_URL)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *filter(None, [_site.hostname])]
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []
USES_HTTPS = _site.scheme == "https"

# Neither of our servers speaks TLS, so an https site has at least one proxy in front.
PROXY_COUNT = int(_checked("COSET_PROXY_COUNT", "[0-9]", "1") or USES_HTTPS)

# Hosts that LTI and webhooks may reach although they are private, or plain http.
OUTBOUND_ALLOWED_HOSTS = [host.strip() for host in env.list("COSET_OUTBOUND_ALLOWED_HOSTS", default=[])]
OUTBOUND_PROXY = _checked(
    "COSET_OUTBOUND_PROXY", r"http://[^/?#]+:[0-9]{1,5}/?", "http://user:password@host:3128"
)

OIDC_ISSUER = _checked(
    "COSET_OIDC_ISSUER",
    r"(https://[^/?#@]+|http://(localhost|127\.0\.0\.1)(:[0-9]+)?)(/[^?#]*)?",
    "https://login.example.edu",
)
OIDC_RP_CLIENT_ID = env.str("COSET_OIDC_CLIENT_ID", "").strip()
OIDC_RP_CLIENT_SECRET = env.str("COSET_OIDC_CLIENT_SECRET", "").strip()
OIDC_TRUSTED_DOMAINS = [name.strip().lower() for name in env.list("COSET_OIDC_TRUSTED_DOMAINS", default=[])]
OIDC_ONLY = _checked("COSET_PASSWORDS", "(?i)on|off", "on or off").lower() == "off"
_oidc = [OIDC_ISSUER, OIDC_RP_CLIENT_ID, OIDC_RP_CLIENT_SECRET]
if (any(_oidc) or OIDC_ONLY) and not all(_oidc):
    raise ImproperlyConfigured(
        "Set COSET_OIDC_ISSUER, COSET_OIDC_CLIENT_ID and COSET_OIDC_CLIENT_SECRET together. "
        "COSET_PASSWORDS=off needs them too."
    )

METRICS_TOKEN = _checked("COSET_METRICS_TOKEN", r"[!-~]{20,}", "20 or more random letters and digits")

_mail_server = _checked(
    "COSET_EMAIL_URL", r"(smtp(\+tls|\+ssl)?|consolemail)://.*", "smtp+tls://user:password@host:587"
)
EMAIL_IS_CONFIGURED = bool(_mail_server)
globals().update(
    {name: value for name, value in env.email_url_config(_mail_server or "dummymail://").items() if value}
)
EMAIL_TIMEOUT = 15
DEFAULT_FROM_EMAIL = env.str("COSET_EMAIL_FROM", "") or f"Coset <coset@{_site.hostname or 'localhost'}>"
