"""The closed outlines of a DXF drawing, in mm."""

import io
import logging
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..errors import InputError, refusal
from ..quantities.arrays import Array
from .outlines import Loop

# Joining edges into loops takes a time that grows with the square of their number.
_MOST_EDGES = 2000
# As a share of the drawing's size: ends that are closer meet, since CAD programs round coordinates.
_LARGEST_GAP = 1e-5
# A free curve becomes points: at most this far from it in the drawing's units, and at least so many pieces.
_LARGEST_SAG = 0.01
_FEWEST_PIECES = 8
# Entities that are no part of the outline.
_NOTES = ("TEXT", "MTEXT", "DIMENSION", "POINT", "HATCH", "LEADER", "MULTILEADER", "VIEWPORT")


def _halves(points: Array) -> tuple[Array, Array]:
    """A curve as two edges in the plane, because one edge cannot end where it starts."""
    middle = len(points) // 2
    return points[: middle + 1, :2], points[middle:, :2]


def _on_circle(entity: Any, start: float, sweep: float) -> Array:
    """Five points, enough for two arcs. The angles are in degrees."""
    return np.array(list(entity.vertices(start + np.linspace(0, sweep, 5))))


def _edges(entity: Any) -> Iterator[Array]:
    """Those of one of ezdxf's entities, each [point, 2] in the drawing's units."""
    import ezdxf.path

    kind = entity.dxftype()
    if kind in ("LWPOLYLINE", "POLYLINE", "INSERT"):
        for part in entity.virtual_entities():
            yield from _edges(part)
    elif kind == "LINE":
        yield np.array([entity.dxf.start, entity.dxf.end])[:, :2]
    elif kind == "CIRCLE":
        yield from _halves(_on_circle(entity, 0.0, 360.0))
    elif kind == "ARC":
        start = entity.dxf.start_angle
        sweep = (entity.dxf.end_angle - start) % 360
        if sweep == 0:
            sweep = 360.0
        yield from _halves(_on_circle(entity, start, sweep))
    elif kind in ("SPLINE", "ELLIPSE"):
        points = ezdxf.path.make_path(entity).flattening(_LARGEST_SAG, _FEWEST_PIECES)
        yield from _halves(np.array(list(points)))
    elif kind not in _NOTES:
        raise ValueError(kind)


def _read_edges(data: bytes, name: str, at: object) -> list[Array]:
    """All edges of a drawing, in mm."""
    try:
        import ezdxf.recover
        from ezdxf.enums import InsertUnits
        from ezdxf.units import conversion_factor
    except ImportError:
        raise refusal("needs_extra", extra="fe") from None
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    edges = []
    try:
        drawing, _ = ezdxf.recover.read(io.BytesIO(data))
        units = InsertUnits.Millimeters
        if drawing.units:
            units = InsertUnits(drawing.units)
        factor = conversion_factor(units, InsertUnits.Millimeters)
        for entity in drawing.modelspace():
            for edge in _edges(entity):
                edges.append(edge * factor)
    except InputError:
        raise
    except Exception as error:  # ezdxf raises many kinds on a damaged file
        raise refusal("bad_dxf", at, name=name, detail=error) from None
    return edges


def _take_edge_from(place: Array, edges: list[Array], largest_gap: float) -> Array | None:
    """Removes the edge that has an end nearest to a place, and gives it as starting there."""
    if not edges:
        return None
    ends = np.concatenate([edge[[0, -1]] for edge in edges])
    gaps = np.linalg.norm(ends - place, axis=1)
    if gaps.min() > largest_gap:
        return None
    index, is_backward = divmod(int(gaps.argmin()), 2)
    edge = edges.pop(index)
    if is_backward:
        return edge[::-1]
    return edge


def _area(loop: Loop) -> float:
    """That of the polygon through all its points."""
    x, y = np.concatenate(loop).T
    return abs(float(x @ np.roll(y, -1) - y @ np.roll(x, -1))) / 2


def loops_of(data: bytes, name: str, at: object) -> list[Loop]:
    """The largest comes first; the others are cut out of it. A drawing without units is in mm."""
    edges = _read_edges(data, name, at)
    if not 0 < len(edges) <= _MOST_EDGES:
        raise refusal("bad_dxf", at, name=name, detail=f"{len(edges)} / {_MOST_EDGES}")
    largest_gap = _LARGEST_GAP * np.ptp(np.concatenate(edges))
    edges = [edge for edge in edges if np.ptp(edge, axis=0).max() > largest_gap]
    loops = []
    while edges:
        first = edges.pop()
        loop = [first]
        start, end = first[0], first[-1]
        while np.linalg.norm(end - start) > largest_gap:
            following = _take_edge_from(end, edges, largest_gap)
            if following is None:
                raise refusal("open_dxf", at, name=name, x=f"{end[0]:.6g}", y=f"{end[1]:.6g}")
            loop.append(following)
            end = following[-1]
        loops.append(loop)
    return sorted(loops, key=_area, reverse=True)
