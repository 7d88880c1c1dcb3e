"""For instructors: choosing an assignment's questions, and what each is worth."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grader.accounts.forms import posted, refusals_on
from grader.assignments import building
from grader.assignments.forms import DrawsForm, PlacingForm, WeightsForm
from grader.assignments.models import AssignedQuestion
from grader.assignments.sittings import full_points
from grader.assignments.views.finding import find_assignment, find_question, refusal_as_message
from grader.bank import catalogue
from grader.courses.access import instructor
from grader.courses.models import Enrollment
from questions.errors import ProblemError
from questions.library import DIFFICULTIES, TOPICS
from questions.notation import Notation

PAGE_SIZE = 20


@instructor
def build(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    is_locked = building.has_graded_work(found)
    questions = list(found.questions.select_related("template", "pool"))
    forms = [PlacingForm(question, posted(request), is_locked) for question in questions]
    draws = DrawsForm(found, posted(request), is_locked)
    if draws.is_valid() and all(form.is_valid() for form in forms):
        with refusals_on(draws):
            placings = [building.Placing(form.question, **form.cleaned_data) for form in forms]
            building.arrange(found, placings, draws.cleaned_data)
            messages.success(request, "The questions are saved.")
            return redirect(request.path)
    practised = AssignedQuestion.objects.filter(
        assignment__course=viewer.course, assignment__is_practice=True
    )
    notation = Notation.from_data(viewer.course.notation)
    context = {
        "viewer": viewer,
        "assignment": found,
        "is_locked": is_locked,
        "rows": [(form, _pool_size(form.question, notation)) for form in forms],
        "draws": draws,
        "out_of": full_points(questions),
        "class_size": viewer.course.enrollments.students().count(),
        "practised": set(practised.values_list("template", flat=True)),
    }
    return render(request, "assignments/build.html", context)


def _pool_size(question: AssignedQuestion, notation: Notation) -> int | None:
    try:
        return question.template.template.pool_size(notation)
    except ProblemError:
        return 0


@instructor
def add(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    if request.method == "POST":
        listing = catalogue.find(viewer.course, request.POST.get("template", ""))
        with refusal_as_message(request):
            building.add_question(found, listing.version())
            messages.success(request, f"“{listing.template.title}” is added.")
        return redirect(request.get_full_path())
    filters = {name: request.GET.get(name, "") for name in ("search", "topic", "difficulty")}
    context = {
        "viewer": viewer,
        "assignment": found,
        "filters": filters,
        "topics": TOPICS,
        "difficulties": DIFFICULTIES,
        "added": list(found.questions.values_list("template__title", flat=True)),
        "page": Paginator(catalogue.visible(viewer.course, **filters), PAGE_SIZE).get_page(
            request.GET.get("page")
        ),
    }
    return render(request, "assignments/add.html", context)


@instructor
def weights(request: HttpRequest, viewer: Enrollment, question: int) -> HttpResponse:
    found = find_question(viewer, question)
    back = redirect("assignments:build", viewer.course.slug, found.assignment_id)
    if "remove" in request.POST:
        with refusal_as_message(request):
            building.remove_question(found)
            messages.success(request, f"“{found.title}” is removed.")
        return back
    form = WeightsForm(found, posted(request))
    if form.is_valid():
        with refusals_on(form):
            building.set_weights(found, form.cleaned_data)
            messages.success(request, "The weights are saved.")
            return back
    context = {"viewer": viewer, "assignment": found.assignment, "question": found, "form": form}
    return render(request, "assignments/weights.html", context)
