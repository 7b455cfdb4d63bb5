"""Preliminary design: rankings and charts, worked out point by point across the workers."""
