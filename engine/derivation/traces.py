"""Plain numbers for drawing one solved design: where its parts are, and what acts along them."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..checking.evaluation import Evaluation
from ..mechanics.elements.beam.beam import Beams
from ..mechanics.elements.beam.centre_line import Bend
from ..mechanics.elements.beam.cuts import Cut
from ..mechanics.elements.beam.peaks import ENDS_AND_MIDDLE, GRID
from ..mechanics.linalg.vectors import to_global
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
        self.evaluation, self.statics, self.variant = (
            evaluation,
            evaluation.statics,
            variant or evaluation.drawn,
        )

    def number(self, value: Value) -> float:
        return float(of_variant(spread(value, (), len(self.variant)), self.variant))

    def numbers(self, values: tuple[Value, ...] | list[Value]) -> Array:
        return np.array([self.number(value) for value in values])

    def of(self, component: str, name: str) -> float:
        return self.number(self.evaluation.design.of(component, name))

    @cached_property
    def positions(self) -> Array:
        count, axes = len(self.statics.layout.slots), len(self.variant)
        return np.stack(
            [of_variant(spread(v, (count,), axes), self.variant) for v in self.statics.geometry.positions], 1
        )

    @property
    def drawn_positions(self) -> Array:
        """Without the rotors, which have no place."""
        return self.positions[[bool(point) for _, point in self.statics.layout.names]]

    def swept(self) -> Array:
        """The path of each point of a mechanism, as [point, position, coordinate]."""
        stroke, layout = self.statics.movement.stroke, self.statics.layout
        if stroke is None:
            return np.zeros((0, 0, 3))
        slots = np.array(list({point: slot for (_, point), slot in layout.slots.items() if point}.values()))
        x, y = (stroke.of_slots(slots, 0, axis)[:, stroke.even] for axis in (0, 1))
        return np.stack([x, y, 0 * x], axis=-1)[:, :: max(1, x.shape[1] // 120)]

    def position(self, part: str, point: str) -> Array:
        position: Array = self.positions[self.statics.layout.slots[part, point]]
        return position

    def along(self, part: str, names: tuple[str, ...] = (), *, smooth: bool = False) -> list[Trace]:
        beams, member = self.statics.group_of(part)
        assert isinstance(beams, Beams)
        segments, traces = beams.segments, []
        for piece in segments.pieces:
            places = GRID if smooth or isinstance(piece, Bend) or segments.is_loaded else ENDS_AND_MIDDLE
            local = beams.on(piece, places)
            cut = local.known
            assert isinstance(cut, Cut)
            up = to_global(cut.station.out_of_section((0.0, 1.0, 0.0)), segments.axes)
            values = [*cut.position(), *up, *map(local, names)]
            rows = np.stack(
                [of_variant(beams.filled(v, len(places)), (member, *self.variant))[:, 0] for v in values], -1
            )
            for segment in np.flatnonzero(of_variant(piece.real, (member, *self.variant))).tolist():
                own = rows[:, segment]
                traces.append(
                    Trace(segment, own[:, :3], own[:, 3:6], dict(zip(names, own[:, 6:].T, strict=True)))
                )
        return sorted(traces, key=lambda trace: trace.segment)
