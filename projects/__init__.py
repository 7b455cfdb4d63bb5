"""Offices, people, projects, access, the activity log and background jobs."""
