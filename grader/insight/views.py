from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from grader.courses.models import Enrollment
from grader.courses.permissions import staff
from grader.insight.selectors import study

SHEETS_TO_A_PAGE = 200


@staff
def insight(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    studied = get_object_or_404(viewer.course.assignments, pk=assignment)
    latest = request.GET.get("tries") == "latest"
    insights = study(studied, latest=latest)
    context = {"assignment": studied, "latest": latest, "insights": insights}
    if "mistake" not in request.GET:
        return render(request, "insight/insight.html", context)
    wanted = tuple(request.GET.get(key) for key in ("question", "step", "mistake"))
    for each in insights:
        for mistake in each.mistakes:
            if (str(each.question.pk), mistake.step, mistake.name) == wanted:
                page = Paginator(mistake.sheets, SHEETS_TO_A_PAGE).get_page(request.GET.get("page"))
                context |= {"question": each.question, "mistake": mistake, "page": page}
                return render(request, "insight/mistake.html", context)
    raise Http404("No sheet has that mistake now.")
