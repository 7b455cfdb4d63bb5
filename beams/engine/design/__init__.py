"""Automatic design: searches that call the same checks, and have no formulas of their own."""

from beams.engine.design.alternatives import Alternative, Design, DesignedGirder, design
from beams.engine.design.obstacles import Obstacle
from beams.engine.design.quantities import Quantities

__all__ = ["Alternative", "Design", "DesignedGirder", "Obstacle", "Quantities", "design"]
