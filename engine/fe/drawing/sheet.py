"""All that a drawing says by itself: its unit, its loops, and what is none. It knows nothing of the part."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

import numpy as np
from ezdxf.enums import InsertUnits
from ezdxf.units import conversion_factor

from ...model.model import DRAWING_UNITS
from .contents import KEPT_DRAWINGS, MOST_EDGES, MOST_SPLINE_POINTS, Contents, Size
from .curves import edges_of
from .edges import Edge, entities_of
from .joining import Network, Remnant, Ring
from .ledger import Entity, Fate, Ledger, UnusableError
from .overlaps import Neighbours, remainder
from .reading import Unit, left_out_in_words
from .records import FLAGS, Record

# As a share of the drawing's size: ends that are closer meet, since CAD programs round coordinates.
_LARGEST_GAP = 1e-5
# In mm: a stray entity far away must not make it so wide that small holes close.
_WIDEST_GAP = 0.1
# Of what is left out, so many edges are held against the part.
_MOST_PASSED_OVER = 10_000


@dataclass(frozen=True)
class Sheet:
    """In mm."""

    unit: Unit
    # Ends that are closer meet.
    gap: float
    # The largest first.
    rings: list[Ring]
    remnants: list[Remnant]
    # It has no fate yet for the rings and the remnants.
    ledger: Ledger
    # The edges of hatches and of what layer or line type leave out, by that reason.
    passed_over: dict[Fate, list[Edge]]
    # Such entities that are too many to work out, or are damaged.
    unexamined: list[Entity]
    # How far apart in z the edges lie.
    depth: float


def millimetres_in(unit: str) -> float:
    return conversion_factor(InsertUnits(DRAWING_UNITS[unit]), InsertUnits.Millimeters)


def _unit(header: list[Record], stated: str | None) -> Unit:
    if stated:
        return Unit(stated, "model")
    flags = [record.number(FLAGS, 0) for record in header if record.kind == "$INSUNITS"]
    if not any(flags):
        return Unit("mm", "assumed")
    for name, flag in DRAWING_UNITS.items():
        if flag == flags[-1]:
            return Unit(name, "file")
    raise UnusableError("unknown_unit", flag=f"{flags[-1]:g}")


def _closed_entities(edges: list[Edge], gap: float) -> tuple[list[Ring], list[Edge]]:
    """The loops that an entity makes all by itself, whatever it touches, and all other edges."""
    network = Network(edges, gap)
    rings, loose = [], []
    for _, of_entity in groupby(range(len(edges)), key=lambda index: edges[index].entity):
        indices = list(of_entity)
        found = list(network.joined(indices))
        closed = [each for each in found if isinstance(each, Ring)]
        if len(closed) == len(found):
            rings += closed
        else:
            loose += [edges[index] for index in indices]
    return rings, loose


def _without_overlaps(edges: list[Edge], gap: float, ledger: Ledger) -> list[Edge]:
    neighbours = Neighbours(edges, gap)
    kept = []
    for index, edge in enumerate(edges):
        remaining = remainder(edge, neighbours.of(edge, before=index), gap)
        if remaining != [edge]:
            ledger.enter([edge.entity], Fate.OVERLAP if remaining else Fate.DUPLICATE)
        kept += remaining
    return kept


def _distinct(rings: list[Ring], gap: float, ledger: Ledger) -> list[Ring]:
    """Of those that are drawn alike, the first."""
    boxes = np.array([ring.area.bounds for ring in rings])
    is_kept = np.zeros(len(rings), bool)
    for index, ring in enumerate(rings):
        # Chords stray from an arc, so that the boxes of one circle differ with where it starts.
        slack = gap + np.ptp(ring.chain, axis=0).max() / 100
        is_alike = is_kept & (abs(boxes - boxes[index]).max(axis=1) <= slack)
        if any(_lies_on(ring.edges, rings[other].edges, gap) for other in np.flatnonzero(is_alike)):
            ledger.enter(entities_of(ring.edges), Fate.DUPLICATE)
        else:
            is_kept[index] = True
    return [ring for ring, kept in zip(rings, is_kept, strict=True) if kept]


def _lies_on(edges: list[Edge], others: list[Edge], gap: float) -> bool:
    neighbours = Neighbours(others, gap)
    return not any(remainder(edge, neighbours.of(edge), gap) for edge in edges)


def _without_retraced(
    remnants: list[Remnant], rings: list[Ring], gap: float, ledger: Ledger
) -> list[Remnant]:
    """Without those that only go over a stretch of a loop again."""
    neighbours = Neighbours([edge for ring in rings for edge in ring.edges], gap)
    kept = []
    for remnant in remnants:
        if any(remainder(edge, neighbours.of(edge), gap) for edge in remnant.edges):
            kept.append(remnant)
        else:
            ledger.enter(entities_of(remnant.edges), Fate.DUPLICATE)
    return kept


def _joined(edges: list[Edge], gap: float, ledger: Ledger) -> tuple[list[Ring], list[Remnant]]:
    rings, loose = _closed_entities(edges, gap)
    loose = _without_overlaps(loose, gap, ledger)
    remnants = []
    for found in Network(loose, gap).joined(list(range(len(loose)))):
        if isinstance(found, Ring):
            rings.append(found)
        else:
            remnants.append(found)
    rings = _distinct(rings, gap, ledger)
    # The order of the holes has a bearing on the mesh: by size, and else from the end of the file.
    position = {edge.entity: index for index, edge in enumerate(edges)}
    rings.sort(key=lambda ring: (_rough_area(ring), position[ring.edges[0].entity]))
    rings.reverse()
    return rings, _without_retraced(remnants, rings, gap, ledger)


def _rough_area(ring: Ring) -> float:
    """That of the polygon through the points of its edges."""
    x, y = np.concatenate(ring.loop).T
    return abs(float(x @ np.roll(y, -1) - y @ np.roll(x, -1))) / 2


def _passed_over(contents: Contents, factor: float) -> tuple[dict[Fate, list[Edge]], list[Entity]]:
    edges: dict[Fate, list[Edge]] = {}
    unexamined = []
    total = Size()
    for curve in contents.passed_over:
        try:
            more = contents.with_size_of(curve, total)
            if more.edges > _MOST_PASSED_OVER or more.spline_points > MOST_SPLINE_POINTS:
                unexamined.append(curve.entity)
                continue
            total = more
            found = [Edge(points[:, :2] * factor, curve.entity) for points in edges_of(curve)]
        except UnusableError:
            unexamined.append(curve.entity)
        else:
            with_length = [edge for edge in found if np.ptp(edge.points, axis=0).any()]
            edges.setdefault(contents.left_out[curve.entity], []).extend(with_length)
    return edges, unexamined


def _gap_for(edges: list[Edge]) -> float:
    if not edges:
        return 0.0
    size = np.ptp(np.concatenate([edge.points for edge in edges]))
    return min(float(_LARGEST_GAP * size), _WIDEST_GAP)


@lru_cache(maxsize=KEPT_DRAWINGS)
def sheet_of(contents: Contents, stated_unit: str | None) -> Sheet:
    """`stated_unit` is what the model says, if anything."""
    unit = _unit(contents.header, stated_unit)
    factor = millimetres_in(unit.name)
    ledger = Ledger(contents.entities)
    for entity, fate in contents.left_out.items():
        ledger.enter([entity], fate)

    edges, heights = [], []
    for curve in contents.curves:
        for points in edges_of(curve):
            edges.append(Edge(points[:, :2] * factor, curve.entity))
            heights += [points[:, 2].min() * factor, points[:, 2].max() * factor]
    # The corners of a spline are known only now.
    if len(edges) > MOST_EDGES:
        raise UnusableError("too_many_edges", most=MOST_EDGES)
    gap = _gap_for(edges)
    edges = [edge for edge in edges if np.ptp(edge.points, axis=0).max() > gap]
    ledger.enter({curve.entity for curve in contents.curves}.difference(entities_of(edges)), Fate.EMPTY)
    if not edges:
        raise UnusableError("nothing_to_read", left_out=left_out_in_words(ledger.entered()))

    rings, remnants = _joined(edges, gap, ledger)
    passed_over, unexamined = _passed_over(contents, factor)
    return Sheet(unit, gap, rings, remnants, ledger, passed_over, unexamined, float(np.ptp(heights)))
