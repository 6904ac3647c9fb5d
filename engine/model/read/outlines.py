"""Turns the `points` and `holes` of a polygon or a plate into the lists that its formulas use."""

from ...errors import Place, Text, refusal
from ...syntax.document import Items, Mapping, mapping_of

# The parameters that list the two coordinates of all corners.
CORNER_LISTS = ("corner_z", "corner_y")
# Fewer corners enclose no area.
_FEWEST_CORNERS = 3


def as_corner_lists(sizes: Mapping, owner: Text) -> tuple[Mapping, tuple[int, ...]]:
    """The sizes with `CORNER_LISTS` for `points` and `holes`, and the number of corners in each ring."""
    holes = sizes.get("holes", [])
    if not isinstance(holes, list):
        holes = [holes]
    rings = [_ring(node, owner) for node in (sizes.get("points"), *holes)]
    listed = mapping_of(sizes, sizes.place)
    listed.pop("points")
    listed.pop("holes", None)
    for axis, name in enumerate(CORNER_LISTS):
        listed[name] = _coordinates(rings, axis, sizes.place)
    return listed, tuple(map(len, rings))


def _ring(node: object, owner: Text) -> Items:
    """A list of corners, each a pair of coordinates."""
    at = getattr(node, "place", owner)
    if not isinstance(node, Items) or len(node) < _FEWEST_CORNERS:
        raise refusal("bad_outline", at)
    for corner in node:
        if not isinstance(corner, Items) or len(corner) != len(CORNER_LISTS):
            raise refusal("bad_outline", at)
    return node


def _coordinates(rings: list[Items], axis: int, place: Place) -> Items:
    coordinates = Items()
    coordinates.place = place
    for ring in rings:
        for corner in ring:
            coordinates.append(corner[axis])
    return coordinates
