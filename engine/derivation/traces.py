"""Plain numbers for drawing one solved design: where its parts are, and what acts along them."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..checking.evaluation import Evaluation
from ..mechanics.elements.beam.centre_line import Bend
from ..mechanics.elements.beam.peaks import ENDS_AND_MIDDLE, GRID
from ..mechanics.elements.beam.solved import SolvedBeams
from ..quantities.arrays import Array, Value, of_variant, spread


class Trace(NamedTuple):
    """Places along one piece of a beam, as rows."""

    segment: int
    positions: Array
    # The direction of the section's top.
    up: Array
    values: dict[str, Array]


class Traces:
    """NumPy's warnings about NaN must be off."""

    def __init__(self, evaluation: Evaluation, variant: tuple[int, ...] = ()) -> None:
        self.evaluation, self.machine, self.variant = (
            evaluation,
            evaluation.machine,
            variant or evaluation.drawn,
        )

    def number(self, value: Value) -> float:
        return float(of_variant(spread(value, (), len(self.variant)), self.variant))

    def numbers(self, values: tuple[Value, ...] | list[Value]) -> Array:
        return np.array([self.number(value) for value in values])

    def of(self, component: str, name: str) -> float:
        return self.number(self.evaluation.machine.components.of(component, name))

    def input(self, component: str, name: str) -> float:
        return self.number(self.machine.components.input(component, name))

    @cached_property
    def positions(self) -> Array:
        count, axes = len(self.machine.numbering.slots), len(self.variant)
        return np.stack(
            [of_variant(spread(v, (count,), axes), self.variant) for v in self.machine.geometry.positions], 1
        )

    @property
    def drawn_positions(self) -> Array:
        """Without the rotors, which have no place."""
        return self.positions[[bool(point) for _, point in self.machine.numbering.names]]

    def swept(self) -> Array:
        """The path of each point of a mechanism, as [point, position, coordinate]."""
        stroke, numbering = self.machine.kinematics.stroke, self.machine.numbering
        if stroke is None:
            return np.zeros((0, 0, 3))
        slots = np.array(
            list({point: slot for (_, point), slot in numbering.slots.items() if point}.values())
        )
        x, y = (stroke.of_slots(slots, 0, axis)[:, stroke.even] for axis in (0, 1))
        return np.stack([x, y, 0 * x], axis=-1)[:, :: max(1, x.shape[1] // 120)]

    def position(self, part: str, point: str) -> Array:
        position: Array = self.positions[self.machine.numbering.slots[part, point]]
        return position

    def along(self, part: str, names: tuple[str, ...] = (), *, smooth: bool = False) -> list[Trace]:
        beams, member = self.machine.find(part)
        assert isinstance(beams, SolvedBeams)
        segments, traces = beams.element.segments, []
        for piece in segments.pieces:
            places = GRID if smooth or isinstance(piece, Bend) or segments.is_loaded else ENDS_AND_MIDDLE
            cut = beams.cuts.on(piece, places)
            values = [*cut.position(), *cut.up(), *map(cut.values, map(beams.family.key, names))]
            rows = np.stack(
                [
                    of_variant(beams.cuts.filled(v, len(places)), (member, *self.variant))[:, 0]
                    for v in values
                ],
                -1,
            )
            for segment in np.flatnonzero(of_variant(piece.real, (member, *self.variant))).tolist():
                own = rows[:, segment]
                traces.append(
                    Trace(segment, own[:, :3], own[:, 3:6], dict(zip(names, own[:, 6:].T, strict=True)))
                )
        return sorted(traces, key=lambda trace: trace.segment)
