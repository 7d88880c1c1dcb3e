"""What the shared templates need. These are built in: no page has to load them."""

from dataclasses import dataclass

from django import forms, template
from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils.safestring import SafeString

register = template.Library()


@dataclass(frozen=True)
class Tab:
    label: str
    url: str
    is_current: bool


def tabs_at(request: HttpRequest, urls: dict[str, str]) -> list[Tab]:
    """The current tab is the one with the longest address that begins the request's."""
    above = [url for url in urls.values() if request.path.startswith(url)]
    current = max(above, key=len, default="")
    return [Tab(label, url, url == current) for label, url in urls.items()]


@register.simple_tag
def administration_tabs(request: HttpRequest) -> list[Tab]:
    """Empty except on an administrator's pages."""
    tabs = tabs_at(request, {label: reverse(route) for label, route in settings.ADMINISTRATION_TABS})
    return tabs if any(tab.is_current for tab in tabs) else []


@register.simple_tag
def ways_in() -> dict[str, bool]:
    return {"campus": bool(settings.OIDC_ISSUER), "password": not settings.OIDC_ONLY}


@register.filter
def control(field: forms.BoundField) -> SafeString:
    """A field's widget, with Bootstrap's classes added to its own."""
    widget = field.field.widget
    if isinstance(widget, forms.CheckboxInput | forms.RadioSelect):
        style = "form-check-input"
    else:
        style = "form-select" if isinstance(widget, forms.Select) else "form-control"
    classes = [style, widget.attrs.get("class"), field.errors and "is-invalid"]
    return field.as_widget(attrs={"class": " ".join(str(name) for name in classes if name)})
