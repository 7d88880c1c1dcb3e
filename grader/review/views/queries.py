from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from grader.assignments.models import Variant
from grader.core.forms import posted, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import student
from grader.review.forms.queries import QueryForm
from grader.review.services import queries


@student
def query_mark(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    own = get_object_or_404(Variant, pk=variant, enrollment=viewer, question__assignment__is_published=True)
    tries = {str(submission.number): submission for submission in own.submissions.all()}
    submission = tries.get(request.GET.get("try", "")) or queries.usual_submission(own)
    form = QueryForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            queries.ask(own, form.cleaned_data["text"], submission)
            messages.success(request, "Your query is sent. The reply will appear here.")
            return redirect(request.path)
    context = {
        "variant": own,
        "submission": submission,
        "form": form,
        "refusal": queries.refusal(own),
        "queries": own.queries.select_related("replied_by", "submission"),
    }
    return render(request, "review/query.html", context)
