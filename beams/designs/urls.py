from django.urls import include, path

from beams.designs import office_page, views
from beams.designs.studies import views as studies

study_pages = [
    path("", studies.study, name="study"),
    path("progress/", studies.progress, name="study-progress"),
    path("csv/", studies.csv, name="study-csv"),
    path("pdf/", studies.pdf, name="study-pdf"),
    path("points/<int:number>/beam/", studies.start_beam, name="study-beam"),
]

urlpatterns = [
    path("beams/<uuid:beam_id>/design/", views.start, name="design-start"),
    path("beams/<uuid:beam_id>/office-values/", views.office_values, name="design-office-values"),
    path("designs/<uuid:design_id>/", views.outcome, name="design"),
    path("designs/<uuid:design_id>/other-girder/", views.other_girder, name="design-other-girder"),
    path("office/plant/", office_page.page, name="office-plant"),
    path("projects/<uuid:project_id>/studies/", studies.studies, name="studies"),
    path("studies/<uuid:study_id>/", include(study_pages)),
]
