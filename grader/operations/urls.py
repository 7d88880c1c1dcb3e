from django.urls import path

from grader.operations.views import accounts, privacy, probes, status

app_name = "operations"
urlpatterns = [
    path("healthz", probes.healthz, name="healthz"),
    path("readyz", probes.readyz, name="readyz"),
    path("metrics", probes.metrics, name="metrics"),
    path("accounts/", accounts.accounts, name="accounts"),
    path("accounts/<int:user>/link/", accounts.reset_link, name="reset_link"),
    path("accounts/<int:user>/withdraw/", accounts.withdraw, name="withdraw"),
    path("accounts/<int:user>/unlink/", accounts.unlink, name="unlink"),
    path("status/", status.status, name="status"),
    path("status/retry/", status.retry_all, name="retry"),
    path("student-data/", privacy.search, name="privacy"),
    path("student-data/<int:user>/export/", privacy.export, name="export"),
    path("student-data/<int:user>/erase/", privacy.erase, name="erase"),
]
