"""A mechanism over its stroke: the positions at which it is checked, and how it moves there.

The positions are the last axis of the design. The first is the one drawn; then come the dead centres
and the corners of each force profile, so that no worst case at one of them is missed; then even steps.
"""

import math
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import pairwise

import numpy as np

from ...errors import refusal
from ...model.bounds import Fault
from ...model.design import Design
from ...model.model import Load
from ...quantities.arrays import NAN, Array, Value
from ...quantities.dimensions import ANGLE
from ...quantities.display import Quantity
from ...syntax.entries import Entry
from ...texts import some
from ..numbering import Geometry
from .linkage import ROTATION, Linkage
from .movement import Derivatives, Movement
from .track import Track

TURN = 2 * math.pi
# In rad or mm: a position this far beyond the end of a range or a profile still lies on it.
_EDGE = 1e-7
# In rad: an angle this far short of a full turn is 0°, not 360°.
_ROUND_OFF = 1e-12
# As a share of the machine's size for each radian of the drive: a joint that slides slower stands still.
_STILL = 1e-9
# By order. A travel takes more steps than a dead centre, for it may lie where the ram barely moves.
_NEWTON_STEPS = (7, 4)
# With a ram, the position of bottom dead centre. As a slice, it keeps the axis.
_BOTTOM = slice(1, 2)


class Stroke:
    """The positions of a design with `motion`. Angles are in rad, and lengths in mm.

    `angle` and what the methods give have the axes of the design. `drawn`, the angle at which the machine
    is drawn, and the turns from there (`low`, `high`, `turn`) are [variant, position], as in `linkage`.
    """

    def __init__(self, design: Design, geometry: Geometry) -> None:
        assert design.model.motion
        self.design = design
        self.motion = design.model.motion
        self.numbering = geometry.numbering
        self.linkage = Linkage(design, geometry)
        if self.linkage.loose and np.isfinite(self.linkage.at).all():
            raise refusal("motion_free", self.motion.place, names=some(self.linkage.loose))
        self.drawn = self._flat(self.motion.angle)
        self.low, self.high = self._range()
        self._movement = Movement(self.linkage, geometry, self.low, self.high)

        self._even_turns = self._even_steps()
        dead_centres = self._dead_centres()
        corners = self._corners(dead_centres)
        self.turn = np.concatenate([0 * self.drawn, *dead_centres, *corners, self._even_turns], axis=1)
        # The positions that are the even steps.
        self.even = slice(self.turn.shape[1] - self._even_turns.shape[1], None)
        self.state = self._movement.state(self.turn)
        angle = self.drawn + self.turn
        if not self.motion.limits:
            angle = np.mod(angle + _ROUND_OFF, TURN) - _ROUND_OFF
        self.angle = self.shaped(angle)

    def shaped(self, values: Array) -> Array:
        """From [..., variant, position] to the axes of the design."""
        return values.reshape(*values.shape[:-2], *self.linkage.shape, values.shape[-1])

    def _flat(self, entry: Entry) -> Array:
        """Its value as [variant, 1]."""
        return self.linkage.flat(self.design.value(entry.tree))

    def _limits(self) -> tuple[Array, Array]:
        """The angles at the ends of the range, in the order that the model gives them."""
        first, last = self.motion.limits
        return self._flat(first), self._flat(last)

    def _range(self) -> tuple[Array, Array]:
        """The least and the greatest turn."""
        if not self.motion.limits:
            return 0 * self.drawn, TURN + 0 * self.drawn
        first, last = self._limits()
        to_first, to_last = first - self.drawn, last - self.drawn
        return np.minimum(to_first, to_last), np.maximum(to_first, to_last)

    def _turn_to(self, angle: Array) -> Array:
        """The turn within the range that leads to an angle, or nearest to it."""
        turn = angle - self.drawn
        if self.motion.limits:
            return np.clip(turn, self.low, self.high)
        return np.mod(turn, TURN)

    def _even_steps(self) -> Array:
        """The turns from one end of the range to the other, or once round from 0°."""
        if self.motion.limits:
            shares = np.linspace(0, 1, self.motion.steps + 1)
            return self.low + shares * (self.high - self.low)
        shares = np.linspace(0, 1, self.motion.steps, endpoint=False)
        return self._turn_to(TURN * shares)

    def _ram_at(self, turn: Array) -> Derivatives:
        """How far the ram has slid."""
        assert self.motion.ram
        return self._movement.slide(self.motion.ram, self._movement.state(turn))

    @cached_property
    def _ram_at_even_steps(self) -> Derivatives:
        return self._ram_at(self._even_turns)

    def _refined(self, turn: Array, order: int, target: Value) -> Array:
        """The turn near an even step at which the ram's slide (order 0) or speed (1) is `target`."""
        reach = (self.high - self.low) / self.motion.steps
        for _ in range(_NEWTON_STEPS[order]):
            ram = self._ram_at(turn)
            step = np.nan_to_num((ram[order] - target) / ram[order + 1])
            turn = self._turn_to(self.drawn + turn - np.clip(step, -reach, reach))
        return turn

    def _dead_centres(self) -> list[Array]:
        """The turns to bottom and to top dead centre, each [variant, 1]. There are none without a ram."""
        if not self.motion.ram:
            return []
        slid = np.nan_to_num(self._ram_at_even_steps.value)
        nearest_steps = np.stack([slid.argmax(axis=1), slid.argmin(axis=1)], axis=1)
        extremes = np.stack([slid.max(axis=1), slid.min(axis=1)], axis=1)
        coarse = np.take_along_axis(self._even_turns, nearest_steps, axis=1)
        refined = self._refined(coarse, order=1, target=0.0)
        # At the end of a range the ram need not stand still, and the even step is the better one.
        gain = (self._ram_at(refined).value - extremes) * [1, -1]
        return np.split(np.where(gain >= 0, refined, coarse), 2, axis=1)

    def _places(self, load: Load) -> list[Array]:
        """The angle or the travel of each corner of its profile, as [variant, 1]."""
        return [self._flat(place) for place, _ in load.profile]

    def _corners(self, dead_centres: list[Array]) -> list[Array]:
        """For each load with a profile, the turns to its corners as [variant, corner]."""
        turns = []
        for load in self.design.model.loads.values():
            if load.over == "angle":
                angles = np.concatenate(self._places(load), axis=1)
                turns.append(self._turn_to(angles))
            elif load.over == "travel" and self.motion.ram:
                travels = np.concatenate(self._places(load), axis=1)
                turns.append(self._turn_to_travel(travels, bottom=dead_centres[0]))
        return turns

    def _turn_to_travel(self, travels: Array, bottom: Array) -> Array:
        """The turns at which the ram, on its way down, is so far before the turn `bottom`."""
        slid, rate, _ = self._ram_at_even_steps
        target = self._ram_at(bottom).value - travels
        # [variant, travel, step]
        misses = np.where(rate[:, None] > 0, abs(slid[:, None] - target[..., None]), np.inf)
        coarse = np.take_along_axis(self._even_turns, misses.argmin(axis=2), axis=1)
        return np.where(travels > 0, self._refined(coarse, order=0, target=target), bottom)

    def of_slots(self, slots: Array, order: int, axis: int) -> Array:
        """A coordinate (order 0) or one of its derivatives by the driving angle, as [slots..., variants]."""
        return self._slots[order][slots, ..., axis]

    @cached_property
    def _slots(self) -> list[Array]:
        """By order, each [slot, variants, 2]."""
        points = []
        for slot, (part, _) in enumerate(self.numbering.names):
            points.append(self._movement.point(slot, part, self.state))
        shape = (len(points), *self.linkage.shape, -1, 2)
        return [np.stack(of_one_order).reshape(shape) for of_one_order in zip(*points, strict=True)]

    def rotation(self, part: str, order: int = 0) -> Array:
        """From where the part is drawn (order 0), or one of its derivatives by the driving angle."""
        return self.shaped(self.state[order][:, :, self.linkage.parts[part], ROTATION])

    def slide(self, joint: str) -> list[Array]:
        """How far a joint has slid along its own x, and the two derivatives by the driving angle."""
        slid, rate, second = self._movement.slide(joint, self.state)
        rate = np.where(abs(rate) < _STILL * self.linkage.size, 0.0, rate)
        return [self.shaped(slid), self.shaped(rate), self.shaped(second)]

    @cached_property
    def travel(self) -> Array:
        """The ram's distance before bottom dead centre; NaN on its way back."""
        assert self.motion.ram
        slid, rate, _ = self.slide(self.motion.ram)
        return np.where(rate >= 0, np.maximum(slid[..., _BOTTOM] - slid, 0.0), NAN)

    def share(self, load: Load) -> Array:
        """The share of a load that acts in each position.

        It is linear between the corners of the profile, and 0 outside. At a jump, the larger one counts.
        """
        corners = []
        for place, share in load.profile:
            corners.append((self.design.value(place.tree), self.design.value(share.tree)))
        at = self.angle
        if load.over == "travel":
            at = self.travel
        elif load.over == "angle" and not self.motion.limits:
            first_angle, _ = corners[0]
            at = first_angle + np.mod(at - first_angle + _EDGE, TURN) - _EDGE
        found = np.where(np.isnan(self.angle), NAN, 0.0)
        for (start, at_start), (end, at_end) in pairwise(corners):
            width = np.where(end != start, end - start, 1.0)
            value = at_start + (at_end - at_start) * np.clip((at - start) / width, 0, 1)
            inside = (at >= np.minimum(start, end) - _EDGE) & (at <= np.maximum(start, end) + _EDGE)
            found = np.where(inside & (np.abs(value) > np.abs(found)), value, found)
        return found

    def faults(self) -> Iterator[Fault]:
        """What is wrong with the range, with the way through it, and with the profiles of the loads."""
        yield from self._range_faults()
        for track in self._movement.tracks:
            yield self._stuck_on(track)
        yield self._lost_between_strides()
        for load in self.design.model.loads.values():
            yield from self._profile_faults(load)

    def _range_faults(self) -> Iterator[Fault]:
        is_outside = (self.low > _EDGE) | (self.high < -_EDGE)
        yield Fault(self.shaped(is_outside), partial(refusal, "drawn_outside", self.motion.place))
        if self.motion.limits:
            first, last = self._limits()
            yield Fault(self.shaped(first > last), partial(refusal, "range_falls", self.motion.place))

    def _stuck_on(self, track: Track) -> Fault:
        angle = float(np.nanmax(self.drawn + track.stuck, initial=-np.inf))
        if not self.motion.limits:
            angle %= TURN
        key = "dead_point" if track.is_dead_point.any() else "unreachable"
        return self._fault_at(round(angle, 3), key, ~np.isnan(track.stuck))

    def _lost_between_strides(self) -> Fault:
        """A position may have no pose although the tracks have passed it."""
        lost = np.asarray(np.isnan(self.state.value).any(axis=(2, 3)))
        angle = float(np.max(self.drawn + self.turn, where=lost, initial=-np.inf))
        return self._fault_at(angle, "dead_point", lost)

    def _fault_at(self, angle: float, key: str, where: Array) -> Fault:
        motion = self.motion
        error = partial(refusal, key, motion.place, name=motion.angle.text, angle=Quantity(angle, ANGLE))
        return Fault(self.shaped(where), error)

    def _profile_faults(self, load: Load) -> Iterator[Fault]:
        if load.over == "angle" and not self.motion.limits:
            angles = self._places(load)
            falls = (np.diff(angles, axis=0) < 0).any(axis=0)
            overlaps = angles[-1] - angles[0] > TURN + _EDGE
            error = partial(refusal, "profile_order", load.name, name=load.name)
            yield Fault(self.shaped(falls | overlaps), error)
        if load.profile:
            acts = (abs(self.share(load)) > 0).any(axis=-1, keepdims=True)
            yield Fault(~acts, partial(refusal, "never_acts", load.name, name=load.name))
