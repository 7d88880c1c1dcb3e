"""The apps, and the middleware that every request passes through."""

INSTALLED_APPS = [
    "grader.operations",  # Before staticfiles, whose runserver it extends.
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "bootstrap",
    "django_htmx",
    "rest_framework",
    "drf_spectacular",
    "axes",
    "csp",
    "questions",
    "grader.core",
    "grader.accounts",
    "grader.courses",
    "grader.bank",
    "grader.assignments",
    "grader.review",
    "grader.gradebook",
    "grader.insight",
    "grader.api",
    "grader.lti",
    "grader.sso",
    "grader.demo",
]
MIDDLEWARE = [
    "grader.operations.middleware.behind_proxy",
    "django.middleware.security.SecurityMiddleware",
    "grader.assignments.middleware.previews_first",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "grader.operations.middleware.access_log",
    "csp.middleware.CSPMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "grader.operations.middleware.request_limits",
    "grader.lti.middleware.framing",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "axes.middleware.AxesMiddleware",
]
SESSION_ENGINE = "grader.core.sessions"
ROOT_URLCONF = "grader.urls"
WSGI_APPLICATION = "grader.wsgi.application"
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
TIME_ZONE = "UTC"
