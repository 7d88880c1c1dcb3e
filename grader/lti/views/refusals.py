from functools import wraps
from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.shortcuts import render

from grader.core.access import View
from grader.lti.errors import LtiError


def explains_refusals(view: View) -> View:
    @wraps(view)
    def explained(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        try:
            return view(request, **kwargs)
        except (LtiError, ValidationError) as error:
            reason = " ".join(error.messages) if isinstance(error, ValidationError) else str(error)
            return render(request, "lti/refused.html", {"reason": reason}, status=400)

    return explained
