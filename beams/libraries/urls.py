from django.urls import include, path

from beams.libraries import views

shelf_pages = [
    path("", views.contents, name="library-shelf"),
    path("new/", views.new, name="library-new"),
    path("preview/", views.look, name="library-preview"),
    path("edit/", views.edit, name="library-edit"),
    path("<uuid:entry_id>/", views.entry, name="library-entry"),
    path("<uuid:entry_id>/delete/", views.delete, name="library-delete"),
]

urlpatterns = [
    path("library/", views.home, name="library"),
    path("library/<slug:shelf>/", include(shelf_pages)),
]
