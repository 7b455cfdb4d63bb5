"""The project page: its girder schedule."""
