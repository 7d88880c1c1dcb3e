from collections import Counter
from dataclasses import replace

from django.contrib import messages
from django.core import signing
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grader.core.forms import posted, refusals_on
from grader.courses.forms import ColumnsForm, RosterForm
from grader.courses.models import Course, Enrollment
from grader.courses.permissions import instructor
from grader.courses.roster.layouts import Layout, layout_of_file, layout_of_text
from grader.courses.roster.parser import read_roster
from grader.courses.services import roster_imports
from grader.courses.services.roster_imports import Change, Outcome

MOST_PREVIEWED = 200
MOST_CARRIED = 800_000  # Characters, within the limit on a form.


@instructor
def import_roster(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    if "previewed" in request.POST:
        return _confirm(request, viewer.course)
    form = RosterForm(posted(request), request.FILES or None)
    if form.is_valid():
        with refusals_on(form):
            file, text = form.cleaned_data["file"], form.cleaned_data["text"]
            layout = (
                layout_of_file(file.read(), form.cleaned_data["encoding"]) if file else layout_of_text(text)
            )
            return _preview(request, viewer.course, layout)
    return render(request, "courses/import.html", {"form": form})


def _confirm(request: HttpRequest, course: Course) -> HttpResponse:
    try:
        layout, digest = _unpack(request.POST["previewed"], course)
    except signing.BadSignature:
        messages.error(request, "The preview is out of date, so nothing was imported. Start again.")
        return redirect(request.path)
    chosen = ColumnsForm(request.POST, layout).chosen_layout()
    if "again" in request.POST or not digest:
        return _preview(request, course, chosen)
    if chosen != layout:
        messages.warning(request, "You changed a column, so nothing is imported yet. Check this new preview.")
        return _preview(request, course, chosen)
    try:
        outcomes = roster_imports.import_people(course, read_roster(layout).people, digest)
    except ValidationError:
        messages.warning(
            request, "The course has changed, so nothing is imported yet. Check this new preview."
        )
        return _preview(request, course, layout)
    messages.success(request, f"Imported: {roster_imports.summary(outcomes)}.")
    return redirect("courses:roster", course.slug)


def _preview(request: HttpRequest, course: Course, layout: Layout) -> HttpResponse:
    context: dict[str, object] = {"columns": ColumnsForm(None, layout)}
    try:
        roster = read_roster(layout)
        changes = roster_imports.plan(course, roster.people)
    except ValidationError as refusal:
        context |= {
            "problems": refusal.messages,
            "previewed": _pack(layout, "", course),
            "form": RosterForm(initial={"text": request.POST.get("text", "")}),
        }
    else:
        listed = {change.enrollment for change in changes}
        changes.sort(key=_place_in_preview)
        moves = sum(change.outcome == Outcome.NEW_ADDRESS for change in changes)
        context |= {
            "notes": roster.notes,
            "unlisted": [student for student in course.enrollments.students() if student not in listed],
            "counts": Counter(change.outcome for change in changes).items(),
            "changes": changes[: max(MOST_PREVIEWED, moves)],
            "total": len(changes),
            "previewed": _pack(layout, roster_imports.digest_of(changes), course),
        }
    return render(request, "courses/import_preview.html", context)


def _place_in_preview(change: Change) -> tuple[int, str]:
    return list(Outcome).index(change.outcome), change.result.sort_key


def _pack(layout: Layout, digest: str, course: Course) -> str:
    """The page carries the rows, so that nothing is stored until they are imported."""
    packed = _signed(layout, digest, course)
    if len(packed) <= MOST_CARRIED:
        return packed
    body = {}
    for number, row in layout.body.items():
        if row != layout.headings:
            body[number] = [
                cell if meaning else "" for cell, meaning in zip(row, layout.meanings, strict=False)
            ]
    return _signed(replace(layout, body=body), digest, course)


def _signed(layout: Layout, digest: str, course: Course) -> str:
    return signing.dumps([vars(layout), digest], salt=_salt(course), compress=True)


def _unpack(packed: str, course: Course) -> tuple[Layout, str]:
    fields, digest = signing.loads(packed, salt=_salt(course))
    fields["body"] = {int(number): row for number, row in fields["body"].items()}
    return Layout(**fields), digest


def _salt(course: Course) -> str:
    return f"roster rows of course {course.pk}"
