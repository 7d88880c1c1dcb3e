"""Page templates and static files."""

from importlib.metadata import distribution
from pathlib import Path

from django.contrib.messages import ERROR

_PROJECT = Path(__file__).parent.parent

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_PROJECT / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["grader.courses.templatetags.pages"],
        },
    }
]
MESSAGE_TAGS = {ERROR: "danger"}
LANGUAGE_CODE = "en-gb"
USE_I18N = False  # Or every number on a page looks up the active language.

STATIC_URL = "/static/"
STATICFILES_DIRS = [_PROJECT / "static", ("fonts", str(distribution("ziamath").locate_file("ziamath/fonts")))]
WHITENOISE_USE_FINDERS = True
