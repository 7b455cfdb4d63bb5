"""Lateral stability in lifting and hauling, after PCI CB-02-16. It does not depend on the code."""
