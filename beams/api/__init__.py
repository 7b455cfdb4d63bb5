"""The REST endpoints for beams and runs."""
