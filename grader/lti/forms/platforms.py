"""The administrator's forms."""

from django import forms

from grader.core.conflicts import ConflictGuard
from grader.lti.models import Platform, RegistrationLink

_LABELS = {
    "origins": "Addresses of the LMS",
    "client_id": "Client ID",
    "deployment_ids": "Deployment IDs",
    "authorization_url": "Authorisation URL",
    "token_url": "Access token URL",
    "token_audience": "Access token audience",
    "key_set_url": "Public key set URL",
    "is_active": "Accept launches and send grades",
}
_HELP = {
    "name": "What instructors call it, such as Canvas.",
    "issuer": "For hosted Canvas, https://canvas.instructure.com. For Moodle, its address with no end slash.",
    "origins": "Where people open the LMS, if not at the issuer; one to a line. These may frame Coset.",
    "deployment_ids": "One to a line. Empty accepts any, so list them if other schools share this client ID.",
    "token_audience": "Empty unless the LMS names one, as Brightspace does.",
}
_WIDGETS = {name: forms.Textarea({"rows": 2}) for name in ("origins", "deployment_ids")}


class RegistrationLinkForm(forms.ModelForm):
    class Meta:
        model = RegistrationLink
        fields = ["name", "issuer", "origins"]
        labels = _LABELS
        help_texts = _HELP
        widgets = _WIDGETS


class PlatformForm(ConflictGuard, forms.ModelForm):
    class Meta:
        model = Platform
        fields = [
            "name",
            "issuer",
            "origins",
            "client_id",
            "deployment_ids",
            "authorization_url",
            "token_url",
            "token_audience",
            "key_set_url",
            "is_active",
        ]
        labels = _LABELS
        help_texts = _HELP
        widgets = _WIDGETS
