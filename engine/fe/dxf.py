"""The closed outlines of a DXF drawing, in mm."""

import io
import logging
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..errors import InputError, refusal
from ..quantities.arrays import Array
from .flat_part import Loop

_MOST_EDGES = 2000
_NOTES = ("TEXT", "MTEXT", "DIMENSION", "POINT", "HATCH", "LEADER", "MULTILEADER", "VIEWPORT")


def _edges(entity: Any) -> Iterator[Array]:
    import ezdxf.path

    kind = entity.dxftype()
    if kind in ("LWPOLYLINE", "POLYLINE", "INSERT"):
        for part in entity.virtual_entities():
            yield from _edges(part)
    elif kind == "LINE":
        yield np.array([entity.dxf.start, entity.dxf.end])[:, :2]
    elif kind in ("ARC", "CIRCLE"):
        start = entity.dxf.start_angle if kind == "ARC" else 0.0
        sweep = ((entity.dxf.end_angle - start) % 360 or 360.0) if kind == "ARC" else 360.0
        points = np.array(list(entity.vertices(start + np.linspace(0, sweep, 5))))[:, :2]
        yield from (points[:3], points[2:])
    elif kind in ("SPLINE", "ELLIPSE"):
        points = np.array(list(ezdxf.path.make_path(entity).flattening(0.01, 8)))[:, :2]
        yield from (points[: len(points) // 2 + 1], points[len(points) // 2 :])
    elif kind not in _NOTES:
        raise ValueError(kind)


def _area(loop: Loop) -> float:
    x, y = np.concatenate(loop).T
    return abs(float(x @ np.roll(y, -1) - y @ np.roll(x, -1))) / 2


def loops_of(data: bytes, name: str, at: object) -> list[Loop]:
    """The largest comes first; the others are cut out of it. A drawing without units is in mm."""
    try:
        import ezdxf.recover
        from ezdxf.enums import InsertUnits
        from ezdxf.units import conversion_factor
    except ImportError:
        raise refusal("needs_extra", extra="fe") from None
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        drawing: Any = ezdxf.recover.read(io.BytesIO(data))[0]
        factor = conversion_factor(InsertUnits(drawing.units or 4), InsertUnits.Millimeters)
        edges = [edge * factor for entity in drawing.modelspace() for edge in _edges(entity)]
    except InputError:
        raise
    except Exception as error:  # ezdxf raises many kinds on a damaged file
        raise refusal("bad_dxf", at, name=name, detail=error) from None
    if not 0 < len(edges) <= _MOST_EDGES:
        raise refusal("bad_dxf", at, name=name, detail=f"{len(edges)} / {_MOST_EDGES}")
    near, loops = 1e-5 * np.ptp(np.concatenate(edges)), []
    edges = [edge for edge in edges if np.ptp(edge, axis=0).max() > near]
    while edges:
        loop = [edges.pop()]
        while np.linalg.norm(loop[-1][-1] - loop[0][0]) > near:
            gaps = np.linalg.norm(
                np.reshape([edge[[0, -1]] for edge in edges], (-1, 2)) - loop[-1][-1], axis=1
            )
            if not len(gaps) or gaps.min() > near:
                x, y = loop[-1][-1]
                raise refusal("open_dxf", at, name=name, x=f"{x:.6g}", y=f"{y:.6g}")
            index, backward = divmod(int(gaps.argmin()), 2)
            loop.append(edges.pop(index)[:: -1 if backward else 1])
        loops.append(loop)
    return sorted(loops, key=_area, reverse=True)
