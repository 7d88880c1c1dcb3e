import json
import math
import re
from typing import Any

from rest_framework.exceptions import ParseError, ValidationError
from rest_framework.parsers import JSONParser, MultiPartParser

DEEPEST = 20
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


class StorableJSONParser(JSONParser):
    """JSON, less what it can say and a database cannot keep."""

    def parse(self, stream: Any, media_type: Any = None, parser_context: Any = None) -> Any:
        try:
            data = json.loads(stream.read())
        except (ValueError, RecursionError) as error:
            raise ParseError(f"The body is not JSON: {error}") from None
        if not isinstance(data, dict):
            raise ParseError("The body must be a JSON object.")
        _check(data, ())
        return data


def _check(value: Any, path: tuple[str, ...]) -> None:
    fault = ""
    if len(path) > DEEPEST:
        fault = "This is nested too deeply."
    elif isinstance(value, str) and _UNSTORABLE.search(value):
        fault = "Text cannot hold a NUL or half of a surrogate pair."
    elif isinstance(value, float) and not math.isfinite(value):
        fault = "Give a finite number."
    if fault:
        raise ValidationError({".".join(path): fault} if path else fault)
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            _check(key, path)
            _check(item, (*path, str(key)))


# For an operation that takes a file.
FORM_OR_JSON = [MultiPartParser, StorableJSONParser]
