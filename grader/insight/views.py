from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from grader.courses.models import Enrollment
from grader.courses.permissions import staff, student
from grader.insight import selectors

STUDENTS_TO_A_PAGE = 100


@staff
def term(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    topics = selectors.class_topics(viewer.course)
    behind = selectors.falling_behind(viewer.course, topics)
    context = {
        "topics": topics,
        "page": Paginator(behind, STUDENTS_TO_A_PAGE).get_page(request.GET.get("page")),
        "assignments": viewer.course.assignments.filter(is_published=True, paper_points=None),
    }
    return render(request, "insight/term.html", context)


@student
def own(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    return render(request, "insight/own.html", {"topics": selectors.own_topics(viewer)})


@staff
def insight(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    studied = get_object_or_404(viewer.course.assignments, pk=assignment)
    latest = request.GET.get("tries") == "latest"
    insights = selectors.study(studied, latest=latest, by_student=True)
    context = {"assignment": studied, "latest": latest, "insights": insights}
    if "mistake" not in request.GET:
        return render(request, "insight/insight.html", context)
    wanted = tuple(request.GET.get(key) for key in ("question", "step", "mistake"))
    for each in insights:
        for mistake in [*each.mistakes, *each.failures]:
            if (str(each.question.pk), mistake.step, mistake.name) == wanted:
                page = Paginator(mistake.examples, STUDENTS_TO_A_PAGE).get_page(request.GET.get("page"))
                context |= {"question": each.question, "mistake": mistake, "page": page}
                return render(request, "insight/mistake.html", context)
    raise Http404("Nobody has that mistake now.")
