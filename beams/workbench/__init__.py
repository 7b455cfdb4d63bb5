"""The beam page and "New beam"."""
