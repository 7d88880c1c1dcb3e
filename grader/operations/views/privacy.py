from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from grader.accounts.models import User
from grader.core.access import administrator
from grader.core.forms import refusal_as_message
from grader.operations.exports import export_person
from grader.operations.privacy import erase_person, people_matching


@administrator
def search(request: HttpRequest) -> HttpResponse:
    text = request.GET.get("q", "").strip()[:200]
    people = people_matching(text) if text else User.objects.none()
    listed = people.order_by("name", "pk").prefetch_related("enrollments__course")
    page = Paginator(listed, 25).get_page(request.GET.get("page"))
    return render(request, "operations/privacy.html", {"search": text, "page": page})


@administrator
def export(request: HttpRequest, user: int) -> HttpResponse:
    data = export_person(get_object_or_404(User, pk=user))
    disposition = f'attachment; filename="coset-account-{user}.json"'
    return HttpResponse(data, content_type="application/json", headers={"Content-Disposition": disposition})


@administrator
@require_POST
def erase(request: HttpRequest, user: int) -> HttpResponse:
    with refusal_as_message(request):
        erase_person(get_object_or_404(User, pk=user))
        messages.success(request, f"Account {user} and all its work are erased.")
    return redirect("operations:privacy")
