"""Finds the part among the loops of a sheet, which may also have a frame and further views."""

from typing import NamedTuple

import numpy as np
import shapely

from ...texts import Message, Words
from .figure import Figure
from .fit import Fit
from .joining import Remnant, Ring
from .ledger import Fate, UnusableError
from .leftovers import defect_of, fates_of_remnants
from .part import Part
from .reading import mm
from .sheet import Sheet, millimetres_in

# Of the loops about a part's points, so many are tried: a few frames, the outline and a window in it.
_MOST_TRIED = 8
# As a share of a loop's size: a joint's pin may lie so far outside it, as in a hook or a half shell.
_REACH = 0.25
# The share of a rectangle that a shape within takes up, below which the rectangle looks like a frame.
_ROOMY = 0.2
# In mm: the sheets of ISO 216 and ANSI Y14.1, and the most that a frame's margins take of each side.
_SHEETS = [(210, 297), (297, 420), (420, 594), (594, 841), (841, 1189)]
_SHEETS += [(216, 279), (279, 432), (432, 559), (559, 864), (864, 1118)]
_MARGINS = 52
_USUAL_UNITS = ("mm", "in", "cm", "m")


class Selected(NamedTuple):
    """The figure that is the part, why each remnant is none of it, and what may be meant otherwise."""

    figure: Figure
    remnants: dict[Remnant, Fate]
    doubts: list[Message]


def _candidates(sheet: Sheet, part: Part) -> list[Ring]:
    """The loops that reach about all of the part's seats, the largest first."""
    seats = np.array([part.points[name] for name in part.seats or part.points])
    found = []
    for ring in sheet.rings:
        low, high = ring.chain.min(axis=0), ring.chain.max(axis=0)
        reach = _REACH * (high - low).max()
        if np.all(seats >= low - reach) and np.all(seats <= high + reach):
            found.append(ring)
    return sorted(found, key=lambda ring: -ring.area.area)[:_MOST_TRIED]


def _size_of(figure: Figure) -> dict[str, object]:
    return {"width": mm(figure.size[0]), "height": mm(figure.size[1])}


def _is_sheet_size(figure: Figure) -> bool:
    margins = np.array(_SHEETS) - np.sort(figure.size)
    return bool(np.all((margins >= -1) & (margins <= _MARGINS), axis=1).any())


def _outer_or_inner(outer: Figure, inner: Figure, part: Part) -> tuple[Figure, list[Message]]:
    """Both fit the part's points: a plate with a window, or a frame about a plate."""
    if Fit(outer, part).lies_in_bores():
        return outer, []
    if outer.is_rectangle and inner.holes:
        return inner, [Message("drawings.taken_as_frame", **_size_of(outer))]
    is_roomy = inner.outline.area.area < _ROOMY * outer.outline.area.area
    if outer.is_rectangle and (is_roomy or _is_sheet_size(outer)):
        raise UnusableError("frame_or_part", **_size_of(outer))
    return outer, [Message("drawings.taken_as_part", **_size_of(outer))]


def _best_of(fitting: list[Figure], part: Part) -> tuple[Figure, list[Message]]:
    """Of figures that fit, the largest first. One that holds all of the part's points goes before others."""
    missed = {figure: len(Fit(figure, part).points_off()) for figure in fitting}
    best = [figure for figure in fitting if missed[figure] == min(missed.values())]
    outer = best[0]
    for inner in reversed(best[1:]):
        if outer.outline.area.intersects(inner.outline.area.representative_point()):
            return _outer_or_inner(outer, inner, part)
    if len(best) > 1:
        raise UnusableError("two_outlines")
    return outer, []


def _fitting_unit(figure: Figure, sheet: Sheet, part: Part) -> str | None:
    """Another unit, in which the figure would fit."""
    for unit in _USUAL_UNITS:
        if unit != sheet.unit.name:
            fit = Fit(figure, part.scaled(millimetres_in(sheet.unit.name) / millimetres_in(unit)))
            if not fit.misfit() and not fit.is_oversize():
                return unit
    return None


def _misfit(figure: Figure, sheet: Sheet, part: Part, finding: Message) -> UnusableError:
    unit = _fitting_unit(figure, sheet, part)
    remedy: Words = Message("drawings.check_place")
    if unit:
        remedy = Message("drawings.try_unit", unit=unit)
    said = {"part": part.name, "unit": sheet.unit, "finding": finding, "remedy": remedy}
    return UnusableError("misfit", **said, **_size_of(figure))


def _refuse_all(figures: list[Figure], sheet: Sheet, part: Part) -> UnusableError:
    """Why no loop is the part. An outline that is not closed is the likeliest cause."""
    seats = shapely.multipoints(list(part.points.values()))
    largest = max((ring.area.envelope.length for ring in sheet.rings), default=0.0)
    for remnant in sorted(sheet.remnants, key=lambda each: -each.lines.length):
        box = remnant.lines.envelope
        is_near = box.distance(seats) <= sheet.gap
        if (not figures and (is_near or box.length > largest)) or not sheet.rings:
            return defect_of(remnant, sheet.remnants)
    if not figures:
        figures = [Figure(sheet.rings[0], sheet.rings, sheet.gap)]
    # What lies within frames, and is no hole about a point.
    figure = min(reversed(figures), key=lambda each: len(Fit(each, part).points_off()))
    finding = Fit(figure, part).misfit() or Message("drawings.path_off")
    if _fitting_unit(figure, sheet, part) is None:
        # This refuses a defect, if there is one, as the likelier cause.
        fates_of_remnants(figure, sheet)
    return _misfit(figure, sheet, part, finding)


def select(sheet: Sheet, part: Part) -> Selected:
    """Refuses a sheet on which no loop fits the part."""
    figures = [Figure(ring, sheet.rings, sheet.gap) for ring in _candidates(sheet, part)]
    figures = [figure for figure in figures if not figure.material.is_empty]
    fitting = [figure for figure in figures if not Fit(figure, part).misfit()]
    if not fitting:
        raise _refuse_all(figures, sheet, part)
    figure, doubts = _best_of(fitting, part)
    remnants = fates_of_remnants(figure, sheet)
    if len(shapely.get_parts(figure.material)) > 1:
        raise UnusableError("in_pieces")
    fit = Fit(figure, part)
    if fit.is_oversize():
        is_in_doubt = _fitting_unit(figure, sheet, part) or not fit.is_anchored()
        if is_in_doubt and sheet.unit.source != "model":
            raise _misfit(figure, sheet, part, Message("drawings.oversize"))
        doubts.append(Message("drawings.large", **_size_of(figure)))
    return Selected(figure, remnants, [*doubts, *fit.doubts()])
