"""The office library pages."""
