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
            "builtins": ["grader.core.templatetags.pages"],
        },
    }
]
MESSAGE_TAGS = {ERROR: "danger"}
LANGUAGE_CODE = "en-gb"
USE_I18N = False  # Or every number on a page looks up the active language.

STATIC_URL = "/static/"
STATICFILES_DIRS = [("fonts", str(distribution("ziamath").locate_file("ziamath/fonts")))]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "grader.core.storage.StaticStorage"},
}
WHITENOISE_USE_FINDERS = True

_STUDENTS, _INSTRUCTORS, _STAFF = {"student"}, {"instructor"}, {"instructor", "assistant"}
COURSE_TABS = [
    ("Assignments", "assignments:list", _STUDENTS | _STAFF),
    ("Grades", "gradebook:own", _STUDENTS),
    ("Topics", "insight:own", _STUDENTS),
    ("Question bank", "bank:list", _STAFF),
    ("Marking", "review:queue", _STAFF),
    ("Gradebook", "gradebook:grades", _STAFF),
    ("Insight", "insight:term", _STAFF),
    ("People", "courses:roster", _STAFF),
    ("History", "courses:history", _STAFF),
    ("LMS", "lti:course", _INSTRUCTORS),
    ("API", "api:tokens", _STUDENTS | _STAFF),
    ("Settings", "courses:settings", _INSTRUCTORS),
]
ADMINISTRATION_TABS = [
    ("Accounts", "operations:accounts"),
    ("Platforms", "lti:platforms"),
    ("Student data", "operations:privacy"),
    ("Status", "operations:status"),
]
