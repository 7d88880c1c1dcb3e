from django.urls import URLPattern, URLResolver, include, path

from grader.gradebook.views import columns, grades, paper_copies, records, schemes

app_name = "gradebook"

gradebook_routes = [
    path("", grades.grades, name="grades"),
    path("export/", grades.export, name="export"),
    path("export/options/", grades.export_options, name="export_options"),
    path("final-grade/", schemes.scheme, name="scheme"),
    path("columns/<int:column>/", columns.marks, name="column"),
    path("columns/<int:column>/import/", columns.import_marks, name="column_import"),
    path("<int:enrollment>/", records.record, name="student"),
    path("<int:enrollment>/assignments/<int:assignment>/", records.adjust, name="adjust"),
]
course_routes: list[URLPattern | URLResolver] = [
    path("gradebook/", include(gradebook_routes)),
    path("grades/", records.own, name="own"),
    path("assignments/<int:assignment>/paper/", paper_copies.paper, name="paper"),
]
urlpatterns = [path("courses/<slug:course>/", include(course_routes))]
