"""The boundaries of a hatch, its islands among them, as ezdxf's lines, arcs, ellipses and splines."""

import math
from typing import Any

from ezdxf.entities import Arc, Ellipse, Line, LWPolyline, Spline  # type: ignore[attr-defined]
from ezdxf.math import OCS, Matrix44, Vec3

from .records import Record

# The group codes that start a boundary and an edge, and those that count their items.
_BOUNDARY, _EDGE, _COUNT, _CONTROL_POINTS = 92, 72, 93, 96
_DEGREE, _ANTICLOCKWISE = 94, 73
# The flags of a boundary that is a polyline, and of one that only keeps a text clear.
_POLYLINE, _TEXT_BOX = 2, 8
_LINE, _ARC, _ELLIPSE, _SPLINE = 1, 2, 3, 4
# CAD programs stop at 11, and the time to evaluate a spline grows with its degree.
HIGHEST_DEGREE = 15


def _place(record: Record, code: int) -> tuple[float, float]:
    """The first, since the hatch's seed points follow its last edge."""
    return record.number(code), record.number(code + 10)


def _polyline(boundary: Record) -> list[Any]:
    vertices = boundary.split_at(10)[: int(boundary.number(_COUNT))]
    polyline = LWPolyline.new()
    polyline.set_points([(*_place(each, 10), each.number(42, 0.0)) for each in vertices], "xyb")
    polyline.closed = True
    return list(polyline.virtual_entities())


def _angles(edge: Record) -> tuple[float, float]:
    """Anticlockwise, in degrees. A clockwise edge counts them the other way round."""
    start, end = edge.number(50), edge.number(51)
    if edge.number(_ANTICLOCKWISE, 1):
        return start, end
    return 360 - end, 360 - start


def _ellipse(edge: Record) -> Ellipse:
    ratio = edge.number(40)
    angles = map(math.radians, _angles(edge))
    start, end = (math.atan2(math.sin(angle) / ratio, math.cos(angle)) for angle in angles)
    if math.isclose(start, end, abs_tol=math.ulp(360.0)):
        start, end = 0.0, math.tau
    axes = {"center": _place(edge, 10), "major_axis": _place(edge, 11), "ratio": ratio}
    return Ellipse.new(dxfattribs=axes | {"start_param": start, "end_param": end})


def _spline(edge: Record) -> Spline:
    degree = int(edge.number(_DEGREE))
    if not 0 < degree <= HIGHEST_DEGREE:
        raise edge.damaged()
    spline = Spline.new(dxfattribs={"degree": degree})
    points = edge.split_at(10)[: int(edge.number(_CONTROL_POINTS))]
    spline.control_points = [Vec3(_place(each, 10)) for each in points]
    spline.knots = edge.numbers(40)
    spline.weights = edge.numbers(42)
    return spline


def _piece(edge: Record) -> Any:
    kind = edge.number(_EDGE)
    if kind == _LINE:
        return Line.new(dxfattribs={"start": _place(edge, 10), "end": _place(edge, 11)})
    if kind == _ARC:
        start, end = _angles(edge)
        circle = {"center": _place(edge, 10), "radius": abs(edge.number(40))}
        return Arc.new(dxfattribs=circle | {"start_angle": start, "end_angle": end})
    if kind == _ELLIPSE:
        return _ellipse(edge)
    if kind == _SPLINE:
        return _spline(edge)
    raise edge.damaged()


def pieces_of_hatch(record: Record, extrusion: Vec3) -> list[Any]:
    pieces = []
    for boundary in record.split_at(_BOUNDARY):
        flags = int(boundary.number(_BOUNDARY))
        if flags & _TEXT_BOX:
            continue
        if flags & _POLYLINE:
            pieces += _polyline(boundary)
        else:
            pieces += map(_piece, boundary.split_at(_EDGE))
    own_axes = OCS(extrusion)
    to_world = Matrix44.ucs(own_axes.ux, own_axes.uy, own_axes.uz)
    return [piece.transform(to_world) for piece in pieces]
