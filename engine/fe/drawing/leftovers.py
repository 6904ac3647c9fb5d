"""What is drawn beside the loops of the part: it is harmless, or doubtful, or a defect of the outline."""

from collections.abc import Iterator

import numpy as np
import shapely

from ...texts import Message
from .edges import Edge
from .figure import Figure
from .joining import Network, Remnant, Ring
from .ledger import Fate, UnusableError
from .reading import mm
from .sheet import Sheet

# As a share of the outline's size: free ends that are so close were meant to meet.
_NEAR_MISS = 0.01
# The same for a short line, as a share of its own length.
_NEAR_MISS_OF_LINE = 0.1
# ISO 6410-1 draws a thread as about three quarters of a circle. In rad.
_THREAD_SWEEP = (np.radians(240), np.radians(320))
# A thread's diameter over that of its core: 1.37 for M1, and less for all larger ones.
_WIDEST_THREAD = 1.4
# Under these reasons, an open line is an axis or a note. Under the others, it may be an edge.
_ONLY_IF_CLOSED = (Fate.CENTRE_LINE, Fate.LAYER_NOT_CHOSEN)


def _nearest_ends(remnant: Remnant, others: list[Remnant]) -> tuple[int, float]:
    """Which of its free ends is closest to another free end, and how close."""
    ends = [remnant.places]
    ends += [other.places for other in others if other.defect == "open" and other is not remnant]
    distances = np.linalg.norm(remnant.places[:, None] - np.concatenate(ends), axis=-1)
    np.fill_diagonal(distances, np.inf)
    nearest = distances.min(axis=1)
    return int(nearest.argmin()), float(nearest.min())


def defect_of(remnant: Remnant, others: list[Remnant]) -> UnusableError:
    index, key, gap = 0, str(remnant.defect), np.inf
    if remnant.defect == "open":
        index, gap = _nearest_ends(remnant, others)
        if gap < remnant.lines.length / 2:
            key = "gap"
    x, y = remnant.places[index]
    edge = min(remnant.edges, key=lambda each: each.line.distance(shapely.Point(x, y)))
    return UnusableError(key, x=mm(x), y=mm(y), entity=edge.entity, gap=mm(gap))


def _is_axis(remnant: Remnant, figure: Figure) -> bool:
    """Whether it is a straight line that runs through the centre of a hole."""
    if len(remnant.edges) > 1 or len(remnant.edges[0].points) > 2:
        return False
    return bool(remnant.edges[0].line.distance(figure.centres_of_holes) <= figure.slack)


def _is_apart(remnant: Remnant, figure: Figure, sheet: Sheet) -> bool:
    """Whether it is a single line or arc, on a layer that has nothing of the part, and nearly meets none."""
    entity = remnant.edges[0].entity
    if entity.kind not in ("LINE", "ARC") or any(edge.entity is not entity for edge in remnant.edges):
        return False
    if entity.layer in figure.layers:
        return False
    on_its_layer = [other for other in sheet.remnants if other.edges[0].entity.layer == entity.layer]
    _, gap = _nearest_ends(remnant, on_its_layer)
    return gap > min(_NEAR_MISS * figure.size.max(), _NEAR_MISS_OF_LINE * remnant.lines.length)


def _is_thread(remnant: Remnant, figure: Figure) -> bool:
    """Whether it is three quarters of a circle, close about a round hole."""
    arcs = [edge.circle for edge in remnant.edges if edge.circle]
    least, most = _THREAD_SWEEP
    if len(arcs) < len(remnant.edges) or not least <= sum(abs(sweep) for _, sweep in arcs) <= most:
        return False
    centre = arcs[0][0]
    radii = np.linalg.norm(np.concatenate([edge.chain for edge in remnant.edges]) - centre, axis=1)
    for hole in figure.holes:
        of_core = np.linalg.norm(hole.chain - centre, axis=1)
        is_concentric = max(np.ptp(of_core), np.ptp(radii)) <= 2 * figure.slack
        if is_concentric and radii[0] <= _WIDEST_THREAD * of_core[0]:
            return True
    return False


def _fate_of(remnant: Remnant, figure: Figure, sheet: Sheet) -> Fate | None:
    """None if it lies on the part, and so may be a hole or an edge that is drawn badly."""
    lines = remnant.lines
    is_open = remnant.defect == "open"
    if not figure.interior.intersects(lines):
        if figure.cut_out.intersects(lines):
            return Fate.CENTRE_LINE if is_open and _is_axis(remnant, figure) else Fate.IN_HOLE
        return Fate.FRAME if lines.convex_hull.covers(figure.outline.area) else Fate.BESIDE
    if is_open and _is_axis(remnant, figure):
        return Fate.CENTRE_LINE
    if is_open and _is_thread(remnant, figure):
        return Fate.THREAD
    if is_open and _is_apart(remnant, figure, sheet):
        return Fate.LOOSE_LINE
    return None


def fates_of_remnants(figure: Figure, sheet: Sheet) -> dict[Remnant, Fate]:
    """Refuses the longest of those that may be a part of the figure."""
    fates = {}
    for remnant in sorted(sheet.remnants, key=lambda each: -each.lines.length):
        fate = _fate_of(remnant, figure, sheet)
        if fate is None:
            raise defect_of(remnant, sheet.remnants)
        fates[remnant] = fate
    return fates


def _about(key: str, edges: list[Edge], **arguments: object) -> Message:
    places = np.concatenate([edge.chain for edge in edges])
    (x, y), (width, height) = (places.min(axis=0) + places.max(axis=0)) / 2, np.ptp(places, axis=0)
    where = {"x": mm(x), "y": mm(y), "width": mm(width), "height": mm(height)}
    return Message(f"drawings.{key}", entity=edges[0].entity, **where, **arguments)


def _on_the_part(edges: list[Edge], fate: Fate, figure: Figure, gap: float) -> Iterator[list[Edge]]:
    """Of the edges that one reason leaves out, each shape that might take material away."""
    by_layer: dict[str, list[Edge]] = {}
    for edge in edges:
        by_layer.setdefault(edge.entity.layer, []).append(edge)
    for on_layer in by_layer.values():
        for shape in Network(on_layer, gap).joined(list(range(len(on_layer)))):
            is_open = not isinstance(shape, Ring) and shape.defect == "open"
            if is_open and fate in _ONLY_IF_CLOSED:
                continue
            if figure.interior.intersects([edge.line for edge in shape.edges]).any():
                yield shape.edges


def unread_shapes(figure: Figure, sheet: Sheet, remnants: dict[Remnant, Fate]) -> Iterator[Message]:
    """What is left out although it lies on the material."""
    for fate, edges in sheet.passed_over.items():
        for shape in _on_the_part(edges, fate, figure, sheet.gap):
            yield _about("may_be_hole", shape, reason=fate)
    for remnant, fate in remnants.items():
        if fate is Fate.LOOSE_LINE:
            yield _about("may_be_hole", remnant.edges, reason=fate)
        elif fate is Fate.THREAD:
            yield _about("thread", remnant.edges)
    if sheet.unexamined:
        yield Message("drawings.unexamined", count=len(sheet.unexamined), entity=sheet.unexamined[0])


def doubtful_loops(figure: Figure) -> Iterator[Message]:
    """The loops that could be meant otherwise than they are read."""
    within = figure.outline.area.buffer(figure.slack)
    for hole in figure.holes:
        if not within.covers(hole.area):
            yield _about("crosses_outline", hole.edges)
    for ring, fate in figure.left_out.items():
        if fate is Fate.IN_HOLE:
            yield _about("in_hole", ring.edges)
        elif fate is Fate.BESIDE and within.intersects(ring.area):
            yield _about("touches_outline", ring.edges)
