"""Beams, their revisions and runs, and the engine that checks them."""
