"""The part that a drawing stands for."""

from typing import NamedTuple

from ...quantities.arrays import Array
from ..outlines import Disc, Strip


class Part(NamedTuple):
    """What the model knows of a part's shape, as the machine is drawn. All is in mm, and by point."""

    name: str
    points: dict[str, Array]
    # The points at which a joint or a load acts.
    seats: frozenset[str]
    holes: dict[str, Disc]
    # Of a beam.
    strips: list[Strip]

    def scaled(self, factor: float) -> "Part":
        points = {name: place * factor for name, place in self.points.items()}
        holes = {name: Disc(hole.centre * factor, hole.radius * factor) for name, hole in self.holes.items()}
        strips = []
        for segment, centre, top, bottom, is_bend in self.strips:
            strips.append(Strip(segment, centre * factor, top * factor, bottom * factor, is_bend))
        return self._replace(points=points, holes=holes, strips=strips)
