"""Page templates and static files."""

from importlib.metadata import distribution

from django.contrib.messages import ERROR

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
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
STATICFILES_DIRS = [("fonts", str(distribution("ziamath").locate_file("ziamath/fonts")))]
WHITENOISE_USE_FINDERS = True
