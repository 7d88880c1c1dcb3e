"""For instructors: choosing an assignment's questions, and what each is worth."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grader.assignments.forms.questions import DrawsForm, PlacingForm, WeightsForm
from grader.assignments.models import AssignedQuestion
from grader.assignments.services import assigned_questions
from grader.assignments.services.changes import has_graded_work
from grader.assignments.services.sittings import full_points
from grader.assignments.views.shortcuts import find_assignment, find_question
from grader.core.forms import posted, refusal_as_message, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor
from questions.sheet import Notation, ProblemError


@instructor
def build(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    is_locked = has_graded_work(found)
    questions = list(found.questions.select_related("template", "pool"))
    forms = [PlacingForm(question, posted(request), is_locked) for question in questions]
    draws = DrawsForm(found, posted(request), is_locked)
    if draws.is_valid() and not any(form.errors for form in forms):
        with refusals_on(draws):
            assigned_questions.arrange(found, [form.placing for form in forms], draws.draws)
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
def weights(request: HttpRequest, viewer: Enrollment, question: int) -> HttpResponse:
    found = find_question(viewer, question)
    back = redirect("assignments:build", viewer.course.slug, found.assignment_id)
    if "remove" in request.POST:
        with refusal_as_message(request):
            assigned_questions.remove_question(found)
            messages.success(request, f"“{found.title}” is removed.")
        return back
    if "count_again" in request.POST:
        with refusal_as_message(request):
            assigned_questions.count_again(found)
            messages.success(request, f"“{found.title}” counts again.")
        return back
    form = WeightsForm(found, posted(request))
    if form.is_valid():
        with refusals_on(form):
            assigned_questions.set_weights(found, form.weights)
            messages.success(request, "The weights are saved.")
            return back
    context = {"viewer": viewer, "assignment": found.assignment, "question": found, "form": form}
    return render(request, "assignments/weights.html", context)
