"""Sections, elevations and diagrams as SVG text, shared by the pages and the PDF.

A drawing has presentation attributes only: no style, script or id. Its `width` and `height` are in
pixels, and the height is the most that it takes.
"""

from beams.drawings.bridge import bridge_section
from beams.drawings.diagrams import diagram
from beams.drawings.elevations import elevation
from beams.drawings.sections import girder_section, thumbnail

__all__ = ["bridge_section", "diagram", "elevation", "girder_section", "thumbnail"]
