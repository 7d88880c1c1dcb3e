from collections import Counter
from dataclasses import astuple

from django.contrib import messages
from django.core import signing
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grader.core.forms import posted, refusals_on
from grader.courses.forms import RosterForm
from grader.courses.models import Course, Enrollment
from grader.courses.permissions import instructor
from grader.courses.roster import parser
from grader.courses.services import roster_imports
from grader.courses.services.roster_imports import Outcome

MOST_PREVIEWED = 200


@instructor
def import_roster(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    if "previewed" in request.POST:
        return _confirm(request, viewer.course)
    form = RosterForm(posted(request), request.FILES or None)
    if form.is_valid():
        with refusals_on(form):
            given = form.cleaned_data
            if given["file"]:
                return _preview(
                    request, viewer.course, parser.read_file(given["file"].read(), given["encoding"])
                )
            return _preview(request, viewer.course, parser.read_text(given["text"]))
    return render(request, "courses/import.html", {"form": form})


def _preview(request: HttpRequest, course: Course, roster: parser.Roster) -> HttpResponse:
    changes = [(change, change.outcome) for change in roster_imports.plan(course, roster.people)]
    listed = {change.enrollment for change, _ in changes}
    context = {
        "notes": roster.notes,
        "unlisted": [student for student in course.enrollments.students() if student not in listed],
        "counts": Counter(outcome for _, outcome in changes).items(),
        "changes": sorted(changes, key=lambda pair: pair[1] == Outcome.UNCHANGED)[:MOST_PREVIEWED],
        "total": len(changes),
        # The page carries what was read, so that what is imported is exactly what was shown.
        "previewed": signing.dumps(
            [astuple(one) for one in roster.people], salt=_salt(course), compress=True
        ),
    }
    return render(request, "courses/import_preview.html", context)


def _confirm(request: HttpRequest, course: Course) -> HttpResponse:
    try:
        people = [parser.Person(*row) for row in signing.loads(request.POST["previewed"], salt=_salt(course))]
        outcomes = Counter(roster_imports.import_people(course, people))
    except (signing.BadSignature, ValidationError):
        messages.error(request, "The preview is out of date, so nothing was imported. Start again.")
        return redirect(request.path)
    messages.success(request, f"Imported: {outcomes[Outcome.NEW]} new, {outcomes[Outcome.CHANGED]} changed.")
    return redirect("courses:roster", course.slug)


def _salt(course: Course) -> str:
    return f"roster of course {course.pk}"
