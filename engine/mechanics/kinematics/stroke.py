"""A mechanism over its stroke: the positions at which it is checked, and how it moves there.

The positions are the last axis of the design. The first is the one drawn; then come the dead centres
and the corners of each force profile, so that no worst case at one of them is missed; then even steps.
"""

import math
from collections.abc import Iterator
from functools import cached_property, partial

import numpy as np

from ...errors import refusal
from ...model.bounds import Fault
from ...model.design import Design
from ...model.model import Load, hub_of
from ...quantities.arrays import NAN, Array, Value
from ...quantities.dimensions import ANGLE
from ...quantities.display import Quantity
from ...texts import some
from ..numbering import Geometry
from .linkage import Linkage, between_strides, rotated

TURN = 2 * math.pi
_EDGE = 1e-7


class Stroke:
    def __init__(self, design: Design, geometry: Geometry) -> None:
        assert design.model.motion
        self.design, self.motion, self.numbering = design, design.model.motion, geometry.numbering
        self.linkage = linkage = Linkage(design, geometry)
        if linkage.loose and np.isfinite(linkage.at).all():
            raise refusal("motion_free", self.motion.place, names=some(linkage.loose))
        self.drawn = linkage.flat(design.value(self.motion.angle.tree))
        self._part = np.array([linkage.parts[part] for part, _ in self.numbering.names])
        self._drawn_slots = geometry.positions
        limits = [linkage.flat(design.value(entry.tree)) - self.drawn for entry in self.motion.limits]
        self.low: Array
        self.high: Array
        self.low, self.high = (
            (np.minimum(*limits), np.maximum(*limits)) if limits else (0 * self.drawn, TURN + 0 * self.drawn)
        )
        self.tracks = (linkage.follow(np.maximum(self.high, 0)), linkage.follow(np.minimum(self.low, 0)))
        share = np.linspace(0, 1, self.motion.steps + bool(limits), endpoint=bool(limits))
        even = self.low + share * (self.high - self.low) if limits else self._turn_to(TURN * share)
        ends = self._dead_centres(even) if self.motion.ram else []
        self.turn = np.concatenate([0 * self.drawn, *ends, *self._corners(even, ends), even], axis=1)
        self.even = slice(self.turn.shape[1] - even.shape[1], None)
        self.state = self._state(self.turn)
        self.angle = self.shaped(
            self.drawn + self.turn if limits else np.mod(self.drawn + self.turn + 1e-12, TURN) - 1e-12
        )

    def shaped(self, values: Value) -> Array:
        """From [..., variant, position] to the axes of the design."""
        return values.reshape(*values.shape[:-2], *self.linkage.shape, values.shape[-1])

    def _turn_to(self, angle: Array) -> Array:
        turn = angle - self.drawn
        return np.clip(turn, self.low, self.high) if self.motion.limits else np.mod(turn, TURN)

    def _state(self, turn: Array) -> tuple[Array, Array, Array]:
        """Poses, and their first and second derivatives by the driving angle, with the
        ground's at the end.
        """
        poses, rates, _ = self.linkage.settle(between_strides(self.tracks, turn), turn)
        found = (poses, rates, self.linkage.second_rates(poses, rates))
        pose, rate, second = (
            np.pad(each.reshape(*turn.shape, -1, 3), ((0, 0), (0, 0), (0, 1), (0, 0))) for each in found
        )
        return pose, rate, second

    def _slot(self, slot: int, part: int, state: tuple[Array, Array, Array]) -> list[Array]:
        """Where a drawn point goes with a part, and the two derivatives."""
        drawn = np.stack([self.linkage.flat(values[slot]) for values in self._drawn_slots[:2]], axis=-1)
        pose, rate, second = (each[:, :, part] for each in state)
        arm, size = rotated(drawn, pose[..., 2]), self.linkage.size
        across = rotated(drawn, pose[..., 2] + math.pi / 2)
        return [
            pose[..., :2] * size + arm,
            rate[..., :2] * size + across * rate[..., 2:],
            second[..., :2] * size + across * second[..., 2:] - arm * rate[..., 2:] ** 2,
        ]

    def of_slots(self, slots: Array, order: int, axis: int) -> Array:
        return self._slots[order][slots, ..., axis]

    @cached_property
    def _slots(self) -> list[Array]:
        found = [self._slot(slot, part, self.state) for slot, part in enumerate(self._part)]
        return [
            np.stack(each).reshape(len(found), *self.linkage.shape, -1, 2)
            for each in zip(*found, strict=True)
        ]

    def rotation(self, part: str, order: int = 0) -> Array:
        return self.shaped(self.state[order][:, :, self.linkage.parts[part], 2])

    def _slide(self, name: str, state: tuple[Array, Array, Array]) -> list[Array]:
        """How far a joint has slid along its own x, and the two derivatives."""
        joint, parts = self.design.model.joints[name], self.linkage.parts
        hub = hub_of(joint)
        part = next(each for each in joint.between if each != hub)
        slot = self.numbering.slots[part, joint.points[0]]
        gap, rate, second = (
            a - b
            for a, b in zip(
                self._slot(slot, parts[part], state), self._slot(slot, parts[hub], state), strict=True
            )
        )
        turn, spin = state[0][:, :, parts[hub], 2], state[1][:, :, parts[hub], 2]
        turn = turn + self.linkage.flat(self.design.components.input_or_zero(name, "angle"))
        along = np.stack([np.cos(turn), np.sin(turn)], axis=-1)
        slid = (gap * along).sum(axis=-1)
        return [slid, (rate * along).sum(axis=-1), (second * along).sum(axis=-1) + slid * spin**2]

    def slide(self, joint: str) -> list[Array]:
        slid, rate, second = self._slide(joint, self.state)
        return [
            self.shaped(slid),
            self.shaped(np.where(abs(rate) < 1e-9 * self.linkage.size, 0.0, rate)),
            self.shaped(second),
        ]

    def _refined(self, turn: Array, order: int, target: Value) -> Array:
        """Newton's method on the ram's travel (order 0) or speed (order 1), near an even step."""
        assert self.motion.ram
        reach = (self.high - self.low) / self.motion.steps
        for _ in range(4 if order else 7):
            values = self._slide(self.motion.ram, self._state(turn))
            step = np.nan_to_num((values[order] - target) / values[order + 1])
            turn = self._turn_to(self.drawn + turn - np.clip(step, -reach, reach))
        return turn

    def _dead_centres(self, even: Array) -> list[Array]:
        """Bottom, then top."""
        assert self.motion.ram
        self._coarse = self._slide(self.motion.ram, self._state(even))
        slid = np.nan_to_num(self._coarse[0])
        start = np.take_along_axis(even, np.stack([slid.argmax(axis=1), slid.argmin(axis=1)], axis=1), axis=1)
        found = self._refined(start, 1, 0.0)
        further = (
            self._slide(self.motion.ram, self._state(found))[0] - np.stack([slid.max(1), slid.min(1)], 1)
        ) * [1, -1]
        return np.split(np.where(further >= 0, found, start), 2, axis=1)

    def _corners(self, even: Array, ends: list[Array]) -> Iterator[Array]:
        for load in self.design.model.loads.values():
            places = [self.linkage.flat(self.design.value(place.tree)) for place, _ in load.profile]
            if load.over == "angle":
                yield self._turn_to(np.concatenate(places, axis=1))
            elif load.over == "travel" and self.motion.ram:
                slid, rate, _ = self._coarse
                target = self._slide(self.motion.ram, self._state(ends[0]))[0] - np.concatenate(
                    places, axis=1
                )
                off = np.where(rate[:, None] > 0, abs(slid[:, None] - target[..., None]), np.inf)
                found = self._refined(np.take_along_axis(even, off.argmin(axis=2), axis=1), 0, target)
                yield np.where(np.concatenate(places, axis=1) > 0, found, ends[0])

    @cached_property
    def travel(self) -> Array:
        """The ram's distance before bottom dead centre; NaN on its way back."""
        slid, rate, _ = self.slide(self.motion.ram or "")
        return np.where(rate >= 0, np.maximum(slid[..., 1:2] - slid, 0.0), NAN)

    def share(self, load: Load) -> Value:
        """The share of a load that acts in each position: linear between the points of
        its profile, else 0.
        """
        places, shares = ([self.design.value(pair[k].tree) for pair in load.profile] for k in (0, 1))
        at = self.travel if load.over == "travel" else self.angle
        if load.over == "angle" and not self.motion.limits:
            at = places[0] + np.mod(at - places[0] + _EDGE, TURN) - _EDGE
        total: Value = np.where(np.isnan(self.angle), NAN, 0.0)
        for start, end, first, last in zip(places, places[1:], shares, shares[1:], strict=False):
            value = first + (last - first) * np.clip(
                (at - start) / np.where(end != start, end - start, 1.0), 0, 1
            )
            inside = (at >= np.minimum(start, end) - _EDGE) & (at <= np.maximum(start, end) + _EDGE)
            total = np.where(inside & (abs(value) > abs(total)), value, total)
        return total

    def faults(self) -> Iterator[Fault]:
        place = self.motion.place
        yield Fault(
            self.shaped((self.low > _EDGE) | (self.high < -_EDGE)), partial(refusal, "drawn_outside", place)
        )
        if self.motion.limits:
            first, last = (self.linkage.flat(self.design.value(each.tree)) for each in self.motion.limits)
            yield Fault(self.shaped(first > last), partial(refusal, "range_falls", place))
        for track in self.tracks:
            angle = float(np.nanmax(self.drawn + track.stuck, initial=-np.inf))
            shown = Quantity(round(angle if self.motion.limits else angle % TURN, 3), ANGLE)
            key = "dead_point" if track.is_dead_point.any() else "unreachable"
            yield Fault(
                self.shaped(~np.isnan(track.stuck)),
                partial(refusal, key, place, name=self.motion.angle.text, angle=shown),
            )
        lost = np.isnan(self.state[0]).any(axis=(2, 3))
        angle = float(np.max(self.drawn + self.turn, where=lost, initial=-np.inf))
        yield Fault(
            self.shaped(lost),
            partial(refusal, "dead_point", place, name=self.motion.angle.text, angle=Quantity(angle, ANGLE)),
        )
        for load in self.design.model.loads.values():
            if load.over == "angle" and not self.motion.limits:
                places = [self.linkage.flat(self.design.value(each.tree)) for each, _ in load.profile]
                falls = (np.diff(places, axis=0) < 0).any(axis=0) | (places[-1] - places[0] > TURN + _EDGE)
                yield Fault(self.shaped(falls), partial(refusal, "profile_order", load.name, name=load.name))
            if load.profile:
                never = ~(abs(self.share(load)) > 0).any(axis=-1, keepdims=True)
                yield Fault(never, partial(refusal, "never_acts", load.name, name=load.name))
