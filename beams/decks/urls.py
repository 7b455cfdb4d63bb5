from django.urls import path

from beams.decks import downloads, importing

urlpatterns = [
    path("projects/<uuid:project_id>/import/", importing.page, name="deck-import"),
    path("beams/<uuid:beam_id>/listing/", downloads.listing_page, name="beam-listing"),
    path("beams/<uuid:beam_id>/deck/", downloads.deck_page, name="beam-deck"),
]
