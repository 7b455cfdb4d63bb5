from django.urls import path

from projects.api import views

urlpatterns = [
    path("projects/", views.Projects.as_view(), name="projects"),
    path("projects/<uuid:project_id>/", views.OneProject.as_view(), name="project"),
    path("jobs/<uuid:job_id>/", views.OneJob.as_view(), name="job"),
    path("jobs/<uuid:job_id>/cancel/", views.CancelJob.as_view(), name="job-cancel"),
]
