"""The edges of an entity, wherever its blocks put it. ezdxf does the geometry."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np
from ezdxf.entities import Arc, Circle, Ellipse, Line, LWPolyline, Spline  # type: ignore[attr-defined]
from ezdxf.lldxf.const import DXFError
from ezdxf.math import OCS, Matrix44, Vec3

from ...quantities.arrays import Array
from .contents import HATCHES, Curve, Reference
from .free_curves import close_through_fit_points, edges_of_ellipse, edges_of_spline, halves
from .hatches import HIGHEST_DEGREE, pieces_of_hatch
from .ledger import UnusableError
from .records import Record

# The flags of a polyline that is closed, of one in space, and of a vertex that only steers a fitted curve.
_CLOSED, _IN_SPACE, _STEERING = 1, 8, 16
# As a share: the round-off with which a block's scales are equal, or a plane is parallel to that of x and y.
_ROUND_OFF = 1e-9
_MOST_TILT = 1e-4
# In the drawing's units. Beyond it a float keeps too few digits for a mesh.
_FURTHEST = 1e9


def _extrusion(record: Record) -> Vec3:
    return Vec3(record.number(210, 0.0), record.number(220, 0.0), record.number(230, 1.0)).normalize()


def _placements(reference: Reference) -> list[Matrix44]:
    """From the block's coordinates to those about it, for each cell of its array."""
    insert, block = reference
    own_axes = OCS(_extrusion(insert))
    to_base = Matrix44.translate(*(-block.number(code, 0.0) for code in (10, 20, 30)))
    scaled = to_base @ Matrix44.scale(*(insert.number(code, 1.0) for code in (41, 42, 43)))
    turned = Matrix44.z_rotate(np.radians(insert.number(50, 0.0))) @ Matrix44.translate(*insert.point(10))
    turned @= Matrix44.ucs(own_axes.ux, own_axes.uy, own_axes.uz)
    columns, rows = reference.grid
    placements = []
    for row, column in product(range(rows), range(columns)):
        # The spacing turns with the block, and is not scaled with it.
        to_cell = Matrix44.translate(column * insert.number(44, 0.0), row * insert.number(45, 0.0), 0)
        placements.append(scaled @ to_cell @ turned)
    return placements


def _polyline(record: Record) -> list[Any]:
    if record.kind == "LWPOLYLINE":
        vertices, elevation = record.split_at(10), record.number(38, 0.0)
    else:
        vertices = [vertex for vertex in record.vertices if not vertex.has_flag(_STEERING)]
        elevation = record.number(30, 0.0)
    is_in_space = record.kind == "POLYLINE" and record.has_flag(_IN_SPACE)
    extrusion = Vec3(0, 0, 1) if is_in_space else _extrusion(record)
    polyline = LWPolyline.new(dxfattribs={"extrusion": extrusion, "elevation": elevation})
    polyline.set_points(
        [(each.number(10), each.number(20), each.number(42, 0.0)) for each in vertices], "xyb"
    )
    polyline.closed = record.has_flag(_CLOSED)
    return list(polyline.virtual_entities())


def _spline(record: Record) -> Spline:
    degree = int(record.number(71, 3))
    if not 0 < degree <= HIGHEST_DEGREE:
        raise record.damaged()
    spline = Spline.new(dxfattribs={"degree": degree, "flags": int(record.number(70, 0))})
    spline.control_points = record.points(10)
    spline.fit_points = record.points(11)
    spline.knots = record.numbers(40)
    spline.weights = record.numbers(41)
    for name, code in (("start_tangent", 12), ("end_tangent", 13)):
        if record.count(code) and any(record.point(code)):
            spline.dxf.set(name, record.point(code))
    if spline.closed and record.count(11) > 2 and not record.count(10):
        close_through_fit_points(spline)
    return spline


def _pieces(record: Record) -> list[Any]:
    """As ezdxf's lines, arcs, circles, ellipses and splines."""
    if record.kind == "LINE":
        return [Line.new(dxfattribs={"start": record.point(10), "end": record.point(11)})]
    if record.kind == "SPLINE":
        return [_spline(record)]
    if record.kind.endswith("POLYLINE"):
        return _polyline(record)
    if record.kind in HATCHES:
        return pieces_of_hatch(record, _extrusion(record))
    plane = {"center": record.point(10), "extrusion": _extrusion(record)}
    if record.kind == "ELLIPSE":
        axes = {"major_axis": record.point(11), "ratio": record.number(40)}
        ends = {"start_param": record.number(41, 0.0), "end_param": record.number(42, 2 * np.pi)}
        return [Ellipse.new(dxfattribs=plane | axes | ends)]
    circle = plane | {"radius": abs(record.number(40))}
    if record.kind == "CIRCLE":
        return [Circle.new(dxfattribs=circle)]
    return [Arc.new(dxfattribs=circle | {"start_angle": record.number(50), "end_angle": record.number(51)})]


def _keeps_circles(placement: Matrix44) -> bool:
    x, y = placement.ux, placement.uy
    unlike = abs(x.dot(x) - y.dot(y)) + abs(x.dot(y))
    return unlike <= _ROUND_OFF * x.dot(x)


def _placed(piece: Any, placement: Matrix44) -> Any:
    if isinstance(piece, Circle) and not _keeps_circles(placement):
        return Ellipse.from_arc(piece).transform(placement)
    return piece.copy().transform(placement)


def _on_circle(circle: Circle) -> Array:
    """Five points, enough for two arcs."""
    start, sweep = 0.0, 360.0
    if isinstance(circle, Arc):
        start = circle.dxf.start_angle
        sweep = (circle.dxf.end_angle - start) % 360 or 360.0
    return np.array(list(circle.vertices(start + np.linspace(0, sweep, 5))))


def _edges(piece: Any) -> list[Array]:
    if isinstance(piece, Line):
        return [np.array([piece.dxf.start, piece.dxf.end])]
    if isinstance(piece, Circle):
        return halves(_on_circle(piece))
    if isinstance(piece, Ellipse):
        return edges_of_ellipse(piece)
    return edges_of_spline(piece)


def _all_pieces(curve: Curve) -> Iterator[Any]:
    pieces = _pieces(curve.record)
    if not curve.references:
        yield from pieces
        return
    for placements in product(*map(_placements, reversed(curve.references))):
        placement = Matrix44.chain(*placements)
        if not placement.ux.cross(placement.uy).magnitude:
            raise curve.references[-1].insert.damaged()
        for piece in pieces:
            yield _placed(piece, placement)


def edges_of(curve: Curve) -> list[Array]:
    """Of all its copies, each [point, 3] in the drawing's units, as in a `Loop`."""
    edges = []
    try:
        with np.errstate(all="ignore"):
            for piece in _all_pieces(curve):
                if isinstance(piece, Circle | Ellipse) and piece.dxf.extrusion.magnitude_xy > _MOST_TILT:
                    raise UnusableError("tilted", entity=curve.entity)
                edges += _edges(piece)
    except (DXFError, ArithmeticError, ValueError, LookupError, TypeError):
        # ezdxf raises many kinds over numbers that make no curve.
        raise curve.record.damaged() from None
    if not all(np.all(abs(edge) < _FURTHEST) for edge in edges):
        raise curve.record.damaged()
    return edges
