from django.urls import URLPattern, URLResolver, include, path

from grader.bank.views import catalogue, editor, entries, picker, trial

app_name = "bank"
of_template = [
    path("", catalogue.detail, name="detail"),
    path("export/", catalogue.export, name="export"),
    path("try/", trial.try_template, name="try"),
    path("edit/", editor.edit, name="edit"),
    path("copy/", editor.copy, name="copy"),
    path("share/", entries.share, name="share"),
    path("delete/", entries.delete, name="delete"),
    path("assign/", entries.assign, name="assign"),
    path("restore/<int:revision>/", entries.restore, name="restore"),
    path("update/<int:question>/", entries.update_use, name="update"),
]
of_bank: list[URLPattern | URLResolver] = [
    path("", catalogue.search, name="list"),
    path("export/", catalogue.export, name="export-all"),
    path("new/", editor.new, name="new"),
    path("try/", trial.try_draft, name="try-draft"),
    path("functions/", catalogue.functions, name="functions"),
    path("import/", entries.import_file, name="import"),
    path("templates/<str:template>/", include(of_template)),
]
urlpatterns = [
    path("courses/<slug:course>/bank/", include(of_bank)),
    path("courses/<slug:course>/assignments/<int:assignment>/questions/add/", picker.add, name="pick"),
]
