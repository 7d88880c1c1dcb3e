from django.urls import URLPattern, URLResolver, include, path

from grader.bank.views import browsing, editing, managing, trying

app_name = "bank"
of_template = [
    path("", browsing.detail, name="detail"),
    path("export/", browsing.export, name="export"),
    path("try/", trying.try_template, name="try"),
    path("edit/", editing.edit, name="edit"),
    path("copy/", editing.copy, name="copy"),
    path("share/", managing.share, name="share"),
    path("delete/", managing.delete, name="delete"),
    path("assign/", managing.assign, name="assign"),
    path("restore/<int:revision>/", managing.restore, name="restore"),
    path("update/<int:question>/", managing.update_use, name="update"),
]
of_bank: list[URLPattern | URLResolver] = [
    path("", browsing.search, name="list"),
    path("export/", browsing.export, name="export-all"),
    path("new/", editing.new, name="new"),
    path("import/", managing.import_file, name="import"),
    path("templates/<str:template>/", include(of_template)),
]
urlpatterns = [path("courses/<slug:course>/bank/", include(of_bank))]
