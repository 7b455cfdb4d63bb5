"""Pages about projects and jobs."""
