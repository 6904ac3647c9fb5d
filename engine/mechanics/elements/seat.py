"""The holes that pins make in their parts."""

import numpy as np

from ...library.contracts import EYE
from ...model.model import Component
from ...quantities.arrays import NAN, Value, largest, where
from ..element import for_each
from ..linalg.vectors import norm
from .detail import SolvedDetails
from .pin import SolvedPins, force_of_pins, pins_at
from .thickness import Thickness, declared_at

# What the model says of the hole, as the result `declared` has it.
_NOTHING, _A_HOLE, _AN_EYE = 0.0, 1.0, 2.0


class SolvedSeats(SolvedDetails):
    """Its lengths and its force are those of one piece of the part."""

    def _pin(self, member: int) -> tuple[SolvedPins, int]:
        solved, pin = self.machine.find(str(self.members[member].made_by))
        assert isinstance(solved, SolvedPins)
        return solved, pin

    def _thickness(self, member: int) -> Thickness:
        pins, pin = self._pin(member)
        return pins.thickness(pin, self._part(member))

    def _material_thickness(self, member: int) -> Value:
        return self._thickness(member).material

    def _width(self, member: int) -> Value:
        return self._thickness(member).width

    def _along_y(self, member: int) -> Value:
        return self._thickness(member).along_y * 1.0

    def _by_the_joint(self, member: int) -> Value:
        """The length of the pin that bears in it by the pin's own figures, or 0 where those do not say."""
        pins, pin = self._pin(member)
        stack = pins.stacks[pin]
        pieces = np.maximum(pins.pieces(pin, self._part(member)), 1)
        as_holder = pins.input_of(pin, "L_holder") / pieces
        as_held = pins.input_of(pin, "L_held") / pieces
        if len(pins.members[pin].between) > 2:
            # Their sum says nothing of the pressure in each of several held parts.
            as_held = 0.0
        return np.nan_to_num(where(stack.holds.get(self._part(member), False), as_holder, as_held))

    def _is_fork(self, member: int) -> Value:
        pins, pin = self._pin(member)
        return pins.stacks[pin].holds.get(self._part(member), False) * pins.input_of(pin, "is_clasped")

    def _room(self, member: int) -> Value:
        """As wide as a held part can be by the pin's own figures, or 0 where those set no limit."""
        pins, pin = self._pin(member)
        stack = pins.stacks[pin]
        room = self._thickness(member).width * pins.input_of(pin, "room_held") / stack.held.width
        return np.nan_to_num(where(stack.holds.get(self._part(member), False), 0.0, room))

    def _pin_share(self, member: int) -> Value:
        """Of its force, the share that one pin takes."""
        pins, pin = self._pin(member)
        return np.minimum(pins.pieces(pin, self._part(member)), 1.0)

    def _pin_force(self, member: int) -> Value:
        """The largest of each pin at its point, and of all together."""
        part = self._part(member)
        pins = pins_at(self, part, self.members[member].points[0])
        sizes = [norm(force_of_pins(self, [pin], part)) for pin in pins]
        if len(pins) > 1:
            sizes.append(norm(force_of_pins(self, pins, part)))
        return largest(sizes) / self.of_host(member, "count")

    def _at_end(self, member: int) -> Value:
        path = self.model.parts[self._part(member)].points
        return float(path[0] != path[-1] and self.members[member].points[0] in (path[0], path[-1]))

    def _declared_detail(self, member: int) -> Component | None:
        return declared_at(self.model, self._part(member), self.members[member].points[0])

    def _declared(self, member: int) -> Value:
        detail = self._declared_detail(member)
        if detail is None:
            return _NOTHING
        return _AN_EYE if detail.family.behaves_as(EYE) else _A_HOLE

    def _declared_diameter(self, member: int) -> Value:
        detail = self._declared_detail(member)
        return self.machine.components.input(detail.name, "d") if detail else NAN

    RESULTS = SolvedDetails.RESULTS | {
        "t_part": for_each(_material_thickness),
        "b_part": for_each(_width),
        "along_y": for_each(_along_y),
        "t_joint": for_each(_by_the_joint),
        "is_fork": for_each(_is_fork),
        "t_room": for_each(_room),
        "pin_share": for_each(_pin_share),
        "F_pin": for_each(_pin_force),
        "at_end": for_each(_at_end),
        "declared": for_each(_declared),
        "d_declared": for_each(_declared_diameter),
    }
