"""Plain numbers for drawing one solved design: where its parts are, and what acts along them."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from ..checking.evaluation import Evaluation
from ..mechanics.elements.beam.centre_line import Bend
from ..mechanics.elements.beam.cuts import Cut
from ..mechanics.elements.beam.peaks import ENDS_AND_MIDDLE, GRID
from ..mechanics.elements.beam.solved import SolvedBeams
from ..mechanics.linalg.vectors import Vector
from ..quantities.arrays import Array, Value, of_variant, spread

# A point's path looks smooth with about this many positions.
_PATH_POSITIONS = 120


class Trace(NamedTuple):
    """Places along one piece of a beam."""

    segment: int
    # [place, coordinate], in mm.
    positions: Array
    # [place, coordinate]: the side to which a positive value is drawn.
    up: Array
    # By name, as [place].
    values: dict[str, Array]


# What a trace takes from a cut: its `up`, and its values by name.
_Reading = tuple[Vector, dict[str, Value]]


def _named(names: tuple[str, ...], cut: Cut) -> _Reading:
    """Toward the section's top, unless that could be out of the plane of a planar model."""
    family = cut.segments.family
    up = cut.left() if cut.segments.can_tilt else cut.up()
    return up, {name: cut.values(family.key(name)) for name in names}


def _forces_in_plane(cut: Cut) -> _Reading:
    up, values = _named(("N", "V", "M"), cut)
    if cut.segments.can_tilt:
        values["V"], values["M"] = cut.in_plane()
    return up, values


def _depth(cut: Cut) -> _Reading:
    return cut.up(), {"depth": cut.cuts.beams.depth}


class Traces:
    """The numbers of one variant, in N and mm. NumPy's warnings about NaN must be off."""

    def __init__(self, evaluation: Evaluation, variant: tuple[int, ...] = ()) -> None:
        self.evaluation = evaluation
        self.machine = evaluation.machine
        self.variant = variant or evaluation.drawn

    def number(self, value: Value) -> float:
        return float(of_variant(spread(value, (), len(self.variant)), self.variant))

    def numbers(self, values: Sequence[Value]) -> Array:
        return np.array([self.number(value) for value in values])

    def of(self, component: str, name: str) -> float:
        return self.number(self.machine.components.of(component, name))

    def input(self, component: str, name: str) -> float:
        return self.number(self.machine.components.input(component, name))

    @cached_property
    def positions(self) -> Array:
        """Of each point of each part, as [slot, coordinate]."""
        count = len(self.machine.numbering.slots)
        columns = []
        for coordinate in self.machine.geometry.positions:
            by_slot = spread(coordinate, (count,), len(self.variant))
            columns.append(of_variant(by_slot, self.variant))
        return np.stack(columns, axis=1)

    @property
    def drawn_positions(self) -> Array:
        """Without the rotors, which have no place."""
        has_place = [bool(point) for _, point in self.machine.numbering.names]
        return self.positions[has_place]

    def swept(self) -> Array:
        """The path of each point of a mechanism, as [point, position, coordinate]."""
        stroke = self.machine.kinematics.stroke
        if stroke is None:
            return np.zeros((0, 0, 3))
        slot_of_point = {}
        for (_, point), slot in self.machine.numbering.slots.items():
            if point:
                slot_of_point[point] = slot
        slots = np.array(list(slot_of_point.values()))
        x = stroke.of_slots(slots, 0, 0)[:, stroke.even]
        y = stroke.of_slots(slots, 0, 1)[:, stroke.even]
        stride = max(1, x.shape[1] // _PATH_POSITIONS)
        return np.stack([x, y, 0 * x], axis=-1)[:, ::stride]

    def position(self, part: str, point: str) -> Array:
        return self.positions[self.machine.numbering.slots[part, point]]

    def along(self, part: str, names: tuple[str, ...] = (), *, smooth: bool = False) -> list[Trace]:
        """The pieces of a beam from its start to its end, with the values of `names` on each."""
        return self._traces(part, partial(_named, names), smooth=smooth)

    def forces_in_plane(self, part: str) -> list[Trace]:
        """The same with N, V and M as they act in a planar model, however the section is turned."""
        return self._traces(part, _forces_in_plane, smooth=False)

    def depths(self, part: str) -> list[Trace]:
        """The same with the `depth` of the section."""
        return self._traces(part, _depth, smooth=False)

    def _traces(self, part: str, read: Callable[[Cut], _Reading], *, smooth: bool) -> list[Trace]:
        beams, member = self.machine.find(part)
        assert isinstance(beams, SolvedBeams)
        segments = beams.element.segments
        own = (member, *self.variant)
        traces = []
        for piece in segments.pieces:
            is_curved = smooth or isinstance(piece, Bend) or segments.is_loaded
            places = GRID if is_curved else ENDS_AND_MIDDLE
            cut = beams.cuts.on(piece, places)
            up, values = read(cut)
            columns = []
            for value in (*cut.position(), *up, *values.values()):
                by_fibre = of_variant(beams.cuts.filled(value, len(places)), own)
                columns.append(by_fibre[:, 0])
            # [place, segment, value]
            table = np.stack(columns, axis=-1)
            for segment in np.flatnonzero(of_variant(piece.real, own)).tolist():
                rows = table[:, segment]
                named = dict(zip(values, rows[:, 6:].T, strict=True))
                traces.append(Trace(segment, positions=rows[:, :3], up=rows[:, 3:6], values=named))
        return sorted(traces, key=lambda trace: trace.segment)
