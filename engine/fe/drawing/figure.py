"""One way to see a drawing: a loop as the outline, and what that makes of the others."""

from functools import cached_property

import numpy as np
import shapely

from .joining import Ring
from .ledger import Fate

# As a share of the outline's size: arcs are held as chords, so what lies this close to an edge lies on it.
_ON_EDGE = 1e-4


def _within_others(rings: list[Ring]) -> list[Ring]:
    tree = shapely.STRtree([ring.area for ring in rings])
    outermost: set[int] = set()
    within = []
    for index in sorted(range(len(rings)), key=lambda index: -rings[index].area.area):
        area = rings[index].area
        if any(rings[other].area.covers(area) for other in outermost.intersection(tree.query(area).tolist())):
            within.append(rings[index])
        else:
            outermost.add(index)
    return within


class Figure:
    """In mm."""

    def __init__(self, outline: Ring, rings: list[Ring], gap: float) -> None:
        self.outline = outline
        self.size = np.ptp(outline.chain, axis=0)
        self.slack = max(gap, _ON_EDGE * float(self.size.max()))
        # The loops that are no part of it, and why.
        self.left_out: dict[Ring, Fate] = {}
        inside = outline.area.buffer(-self.slack)
        shapely.prepare(inside)
        cutting = []
        for ring in rings:
            if ring is outline:
                continue
            if not inside.intersects(ring.area):
                self.left_out[ring] = Fate.BESIDE
            elif ring.area.covers(inside):
                self.left_out[ring] = Fate.FRAME
            else:
                cutting.append(ring)
        self.left_out |= dict.fromkeys(_within_others(cutting), Fate.IN_HOLE)
        self.holes = [ring for ring in cutting if ring not in self.left_out]

    @cached_property
    def cut_out(self) -> shapely.Geometry:
        return shapely.union_all([hole.area for hole in self.holes])

    @cached_property
    def centres_of_holes(self) -> shapely.MultiPoint:
        return shapely.MultiPoint([hole.area.centroid for hole in self.holes])

    @cached_property
    def layers(self) -> set[str]:
        """Those that its edges are on."""
        return {edge.entity.layer for ring in (self.outline, *self.holes) for edge in ring.edges}

    @cached_property
    def material(self) -> shapely.Geometry:
        return self.outline.area.difference(self.cut_out)

    @cached_property
    def interior(self) -> shapely.Geometry:
        """The material without its edges."""
        interior = self.material.buffer(-self.slack, quad_segs=1)
        shapely.prepare(interior)
        return interior

    @property
    def is_rectangle(self) -> bool:
        """With its sides along the axes, as a sheet's frame has them."""
        return self.outline.area.area >= self.outline.area.envelope.buffer(-self.slack).area
