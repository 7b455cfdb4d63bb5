from django.urls import path

from beams.schedule import views

urlpatterns = [
    path("projects/<uuid:project_id>/", views.project, name="project"),
    path("beams/<uuid:beam_id>/copy/", views.copy, name="beam-copy"),
    path("beams/<uuid:beam_id>/archive/", views.archive, name="beam-archive"),
    path("beams/<uuid:beam_id>/restore/", views.restore, name="beam-restore"),
    path("beams/<uuid:beam_id>/check/", views.recheck, name="beam-recheck"),
    path("beams/<uuid:beam_id>/mark/", views.rename, name="beam-rename"),
]
