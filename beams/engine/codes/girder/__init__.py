"""What is the same under every specification.

Equations here cite LRFD's numbers, which each `Code` turns into its own.
"""
