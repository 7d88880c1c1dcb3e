"""REST and its schema."""

API_REQUESTS_PER_MINUTE = 600

REST_FRAMEWORK = {
    # Never sessions: a one-time link's session is confined in ways that only the pages know.
    "DEFAULT_AUTHENTICATION_CLASSES": ["grader.api.authentication.BearerToken"],
    "DEFAULT_PERMISSION_CLASSES": ["grader.api.permissions.IsInstructor"],
    "DEFAULT_PAGINATION_CLASS": "grader.api.pagination.KeysetPagination",
    "DEFAULT_THROTTLE_CLASSES": ["grader.api.throttling.PerPerson"],
    "DEFAULT_PARSER_CLASSES": ["grader.api.parsers.StorableJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_METADATA_CLASS": None,
    "URL_FORMAT_OVERRIDE": None,
    "DEFAULT_SCHEMA_CLASS": "grader.api.schema.AutoSchema",
    "EXCEPTION_HANDLER": "grader.api.errors.handle",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Coset",
    "VERSION": "1",
    "DESCRIPTION": "Courses, assignments, submissions and grades. A token reaches one course.",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "SORT_OPERATIONS": False,
    # Choices stay beside their fields, and need no names of their own.
    "POSTPROCESSING_HOOKS": ["grader.api.schema.add_webhooks"],
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
}
