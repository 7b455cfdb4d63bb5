"""Benchmarks: `make bench`. They report figures, and are not tests."""
