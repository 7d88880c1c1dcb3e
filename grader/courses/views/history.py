from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from grader.courses.models import Enrollment
from grader.courses.permissions import staff
from grader.courses.services import audit


@staff
def history(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    search = request.GET.get("q", "").strip()[:200]
    page = Paginator(audit.entries(viewer.course, search), 50).get_page(request.GET.get("page"))
    return render(request, "courses/history.html", {"search": search, "page": page})
