"""The administrator's forms."""

from typing import Any

from django import forms

from grader.core import outbound
from grader.core.conflicts import ConflictGuard
from grader.lti.addresses import origin_of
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


class SiteForm(forms.ModelForm):
    def clean_issuer(self) -> str:
        if not origin_of(issuer := self.cleaned_data["issuer"]):
            raise forms.ValidationError("An issuer is a web address, starting with https://.")
        return issuer

    def clean_origins(self) -> str:
        addresses = self.cleaned_data["origins"].split()
        for address in addresses:
            if not origin_of(address):
                raise forms.ValidationError(f"“{address}” is not an address such as https://lms.example.edu.")
        return "\n".join(dict.fromkeys(map(origin_of, addresses)))


class RegistrationLinkForm(SiteForm):
    class Meta:
        model = RegistrationLink
        fields = ["name", "issuer", "origins"]
        labels = _LABELS
        help_texts = _HELP
        widgets = _WIDGETS


class PlatformForm(ConflictGuard, SiteForm):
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

    def clean(self) -> dict[str, Any]:
        for name in ("authorization_url", "token_url", "key_set_url"):
            try:
                if name in self.cleaned_data:
                    outbound.check_url(self.cleaned_data[name])
            except outbound.Refused as error:
                self.add_error(name, str(error))
        return super().clean() or {}
