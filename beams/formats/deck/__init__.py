"""The card decks and the printed listing of Georgia DOT's program BRPSBM1."""

from beams.formats.deck.cards import is_deck
from beams.formats.deck.listing import listing
from beams.formats.deck.reading import DeckProblem, read_deck
from beams.formats.deck.writing import write_deck

__all__ = ["DeckProblem", "is_deck", "listing", "read_deck", "write_deck"]
