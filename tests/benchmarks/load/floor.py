"""The least that a submission could cost on this stack: one row inserted, and one empty task queued."""

from django.conf import settings
from django.http import HttpResponse
from django.urls import path

from grader.wsgi import application  # noqa: F401

settings.ROOT_URLCONF = __name__


def bare(request):
    from grader.operations.models import TaskFailure
    from grader.operations.tasks import wake

    TaskFailure.objects.create(task="floor")
    wake.apply_async(queue="marking")
    return HttpResponse(status=302)


urlpatterns = [path("", bare)]
