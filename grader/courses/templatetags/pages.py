"""What the shared templates need. These are built in: no page has to load them."""

from dataclasses import dataclass

from django import forms, template
from django.http import HttpRequest
from django.urls import reverse
from django.utils.safestring import SafeString

from grader.courses.models import Enrollment, Role

register = template.Library()

STAFF = {Role.INSTRUCTOR, Role.ASSISTANT}
COURSE_TABS = [
    ("Assignments", "assignments:list", set(Role)),
    ("Question bank", "bank:list", STAFF),
    ("Marking", "review:queue", STAFF),
    ("Gradebook", "gradebook:grades", STAFF),
    ("People", "courses:roster", STAFF),
    ("LMS", "lti:course", {Role.INSTRUCTOR}),
    ("API", "api:tokens", set(Role)),
    ("Settings", "courses:settings", {Role.INSTRUCTOR}),
]
ADMINISTRATION_TABS = {
    "Accounts": "accounts:instructors",
    "Platforms": "lti:platforms",
    "Student data": "operations:privacy",
    "Status": "operations:status",
}


@dataclass(frozen=True)
class Tab:
    label: str
    url: str
    is_current: bool


@register.simple_tag
def course_tabs(request: HttpRequest, viewer: Enrollment) -> list[Tab]:
    slug = viewer.course.slug
    urls = {label: reverse(route, args=[slug]) for label, route, roles in COURSE_TABS if viewer.role in roles}
    return _tabs(request, urls)


@register.simple_tag
def administration_tabs(request: HttpRequest) -> list[Tab]:
    """Empty except on an administrator's pages."""
    tabs = _tabs(request, {label: reverse(route) for label, route in ADMINISTRATION_TABS.items()})
    return tabs if any(tab.is_current for tab in tabs) else []


def _tabs(request: HttpRequest, urls: dict[str, str]) -> list[Tab]:
    current = max((url for url in urls.values() if request.path.startswith(url)), key=len, default="")
    return [Tab(label, url, url == current) for label, url in urls.items()]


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
