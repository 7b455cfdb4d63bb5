from django.urls import path

from beams.api import views

urlpatterns = [
    path("projects/<uuid:project_id>/beams/", views.Beams.as_view(), name="beams"),
    path("beams/<uuid:beam_id>/", views.OneBeam.as_view(), name="beam"),
    path("beams/<uuid:beam_id>/revisions/", views.Revisions.as_view(), name="revisions"),
    path("beams/<uuid:beam_id>/runs/", views.Runs.as_view(), name="runs"),
    path("runs/<uuid:run_id>/", views.OneRun.as_view(), name="run"),
]
