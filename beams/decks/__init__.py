"""BRPSBM1 card decks in the browser and the API: import, the listing, and export."""
