"""Marking one written part across the class, and editing its rubric."""

from typing import Any

from django.contrib import messages
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse

from grader.assignments.models import AssignedQuestion, Submission
from grader.assignments.services import rubrics
from grader.assignments.services.assigned_questions import step_labels
from grader.assignments.services.markings import with_context
from grader.assignments.views.shortcuts import find_question
from grader.core.forms import posted, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor, staff
from grader.review import selectors
from grader.review.forms.marks import HandMarkForm
from grader.review.forms.queue import QueueFilter
from grader.review.forms.rubrics import RubricForm
from grader.review.views.submission import solvable_sheet
from questions.sheet import Verdict


@staff
def mark_part(request: HttpRequest, viewer: Enrollment, question: int) -> HttpResponse:
    found, step = _part(request, viewer, question)
    answers = QueueFilter(viewer.course, request.GET).apply(
        Submission.objects.filter(variant__question=found)
    )
    ids, waiting = _ids(answers, step)
    context = {"question": found, "step": step, "label": step_labels(found)[step]}
    context |= {"total": len(ids), "marked": len(ids) - len(waiting)}
    asked_for = request.POST.get("submission") or request.GET.get("submission")
    chosen = next((pk for pk in ids if str(pk) == asked_for), None)
    if chosen is None:
        if waiting:
            return redirect(_address(request, waiting[0]))
        return render(request, "review/part.html", context | {"first": ids and _address(request, ids[0])})

    submission = with_context().get(pk=chosen)
    marking = submission.markings.latest("pk")
    form = HandMarkForm(marking, step, posted(request), selectors.comments_on(found, step))
    if form.is_valid():
        with refusals_on(form):
            form.save(viewer.user)
            _, waiting = _ids(answers, step)
            later = [pk for pk in waiting if pk > chosen]
            return redirect(_address(request, next(iter(later or waiting), None)))

    place, sheet = ids.index(chosen), solvable_sheet(submission.variant)
    text, files = submission.work_on(step)
    hides_names = request.GET.get("names") == "hidden"
    details = {
        "submission": submission,
        "form": form,
        "sheet": sheet,
        "field": sheet and next(field for field in sheet.fields if field.name == step),
        "text": text,
        "files": _unnamed(files) if hides_names else files,
        "is_marked": chosen not in waiting,
        "hides_names": hides_names,
        "place": place + 1,
        "previous": place > 0 and _address(request, ids[place - 1]),
        "following": place + 1 < len(ids) and _address(request, ids[place + 1]),
    }
    return render(request, "review/part.html", context | details)


@instructor
def edit_rubric(request: HttpRequest, viewer: Enrollment, question: int) -> HttpResponse:
    found, step = _part(request, viewer, question)
    back = f"{reverse('review:part', args=[viewer.course.slug, found.pk])}?{request.GET.urlencode()}"
    form = RubricForm(found.rubric(step), posted(request))
    if form.is_valid():
        with refusals_on(form):
            count = rubrics.edit(found, step, form.lines, viewer.user, form.cleaned_data["seen"])
            messages.success(request, f"The rubric is saved. It changed {count} mark{pluralize(count)}.")
            return redirect(back)
    context = {"question": found, "label": step_labels(found)[step], "form": form, "back": back}
    return render(request, "review/rubric.html", context)


def _part(request: HttpRequest, viewer: Enrollment, question: int) -> tuple[AssignedQuestion, str]:
    found = find_question(viewer, question)
    steps = found.written_steps
    step = request.GET.get("step", steps[0] if steps else "")
    if step not in steps:
        raise Http404
    return found, step


def _unnamed(files: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Students often put their name in a file's."""
    return [file | {"name": f"File {number}"} for number, file in enumerate(files, start=1)]


def _ids(answers: QuerySet[Submission], step: str) -> tuple[list[int], list[int]]:
    """Of them all, and of those that are still to be marked."""
    verdicts = selectors.verdicts_on(answers, step)
    return list(verdicts), [pk for pk, verdict in verdicts.items() if verdict == Verdict.PENDING]


def _address(request: HttpRequest, submission: int | None) -> str:
    query = request.GET.copy()
    query.setlist("submission", [str(submission)] if submission else [])
    return f"{request.path}?{query.urlencode()}"
