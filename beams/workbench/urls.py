from django.urls import include, path

from beams.workbench import new_beam, views

beam_pages = [
    path("", views.page, name="beam"),
    path("status/", views.status, name="beam-status"),
    path("file/", views.file, name="beam-file"),
    path("preview/", views.look, name="beam-preview"),
    path("edit/", views.edit, name="beam-edit"),
    path("save/", views.save, name="beam-save"),
    path("pattern/", views.keep_pattern, name="beam-pattern"),
]

urlpatterns = [
    path("projects/<uuid:project_id>/beams/new/", new_beam.page, name="beam-new"),
    path("beams/<uuid:beam_id>/", include(beam_pages)),
]
