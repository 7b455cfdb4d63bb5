"""Automatic design and preliminary design: their jobs, pages and API."""
