"""Calculation sets, their review, the seal and its verification."""
