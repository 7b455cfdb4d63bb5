"""The conventions of the REST API, and its project and job endpoints."""
