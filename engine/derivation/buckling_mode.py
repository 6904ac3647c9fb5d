"""The lowest buckling mode of a machine, as lines to draw."""

from typing import NamedTuple

import numpy as np

from ..checking.evaluation import Evaluation
from ..mechanics.elements.beam import bowing
from ..mechanics.elements.beam.centre_line import Straight
from ..mechanics.linalg.solver import placed
from ..mechanics.linalg.vectors import Vector, to_global
from ..mechanics.stability.analysis import Analysis
from ..mechanics.statics import Field
from ..quantities.arrays import Array, column, of_variant, spread

_PLACES = np.linspace(0.0, 1.0, 13)


class Line(NamedTuple):
    """A segment, or the points of a body. Both arrays are [place, 3], and the shifts have any size."""

    positions: Array
    shifts: Array
    is_body: bool


def worst_position(evaluation: Evaluation) -> tuple[float, tuple[int, ...]]:
    """The loads over the critical ones where that is highest, and that position."""
    sway = np.nan_to_num(evaluation.machine.stability.highest_sway)
    return float(np.max(sway)), (int(np.argmax(sway)),) if evaluation.drawn else ()


def mode_in(evaluation: Evaluation, variant: tuple[int, ...]) -> list[Line]:
    """Empty where it cannot be found."""
    statics = evaluation.machine.statics
    analysis = Analysis(statics, whole=True)
    chosen = np.zeros(analysis.shape, dtype=bool)
    chosen[tuple(min(index, size - 1) for index, size in zip(variant, chosen.shape, strict=True))] = True
    eigen = next(analysis.solved(chosen), None)
    if eigen is None or not eigen.structure.known.all() or not eigen.modes.mu[0, 0] > 0:
        return []
    turns = eigen.modes.turns[:, :, :1]
    _, moved = eigen.structure.response(eigen.modes.loads[:, :, :1])
    equations = statics.equations
    displacements = placed(eigen.attempt.rows, moved[0, :, 0]) * equations.rows.scale
    field = Field(equations.geometry, column(displacements, statics.forces), 0.0)
    all_turns = column(placed(analysis.turns.kept, turns[0, :, 0]), statics.forces)

    def rows_of(vector: Vector, items: tuple[int, ...]) -> Array:
        """As [*items, 3]."""
        return np.stack(
            [of_variant(spread(value, items, equations.axes), variant) for value in vector], axis=-1
        )

    slots = np.arange(len(equations.numbering.slots))
    positions = rows_of(equations.geometry.at(slots), slots.shape)
    shifts = rows_of(field.of(slots)[0], slots.shape)
    lines = []
    for beams, numbers in analysis.numbers.items():
        segments = beams.segments
        slopes = all_turns[numbers]
        # The turn of the chord is in the shifts of its ends.
        slopes[:, 0] = 0.0
        bows = []
        for u in _PLACES:
            station = Straight(0.0, segments.span, segments.real).station(u)
            bows.append(
                rows_of(to_global(bowing.shift(slopes, segments, station), segments.frame), segments.shape)
            )
        for segment, member in np.ndindex(segments.shape):
            ends = segments.slots[segment : segment + 2, member]
            bow = np.array([each[segment, member] for each in bows])
            lines.append(Line(_between(positions[ends]), _between(shifts[ends]) + bow, is_body=False))
    for name, part in evaluation.model.parts.items():
        if part.primitive == "body" and len(part.points) > 1:
            own = [equations.numbering.slots[name, point] for point in part.points]
            lines.append(Line(positions[own], shifts[own], is_body=True))
    return lines


def _between(ends: Array) -> Array:
    return np.asarray(ends[0] + np.outer(_PLACES, ends[1] - ends[0]))
