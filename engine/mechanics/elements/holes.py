"""All the holes that weaken one section of a beam."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...library.contracts import BORE, EYE, PIN, SEAT
from ...model.model import Component, Model
from ...quantities.arrays import NAN, Value, largest
from ..linalg.vectors import norm, sub
from ..solved import Machine
from .thickness import declared_at


class Hole(NamedTuple):
    """In mm: its diameter, the thickness that it goes through, and its centre above the centroid."""

    d: Value
    t: Value
    offset: Value

    def moment(self, order: int) -> Value:
        """Of the area that it takes away: that itself, or its first or second moment about the centroid."""
        area = self.d * self.t
        if order == 2:
            return area * (self.offset**2 + self.d**2 / 12)
        return area * self.offset**order


def pin_diameter(machine: Machine, model: Model, detail: Component) -> Value:
    """Of the thickest pin at a detail's point. Unknown where there is none."""
    diameters = []
    for joint in model.joints_of.get(detail.between[0], ()):
        if joint.points[0] == detail.points[0] and joint.family.behaves_as(PIN):
            diameters.append(machine.components.input(joint.name, "d"))
    return largest(diameters) if diameters else NAN


def _as_hole(machine: Machine, model: Model, detail: Component) -> Hole | None:
    """None for a detail that takes nothing from the section. An eye brings a section of its own."""
    family = detail.family
    values = machine.components
    if family.behaves_as(SEAT):
        if declared_at(model, detail.between[0], detail.points[0]):
            return None
        return Hole(pin_diameter(machine, model, detail), values.of(detail.name, "t_part"), 0.0)
    if not family.behaves_as(BORE) or family.behaves_as(EYE) or not family.has_input("t"):
        return None
    name = detail.name
    return Hole(values.input(name, "d"), values.input(name, "t"), values.input_or_zero(name, "offset"))


def other_holes(machine: Machine, model: Model, detail: Component) -> Iterator[Hole]:
    """Those of its host but itself. One that does not reach into the detail's section has no thickness."""
    part = model.parts.get(detail.between[0])
    if part is None or part.primitive != "beam":
        return
    geometry = machine.statics.equations.geometry
    here = geometry.place(part.name, detail.points[0])
    own = _as_hole(machine, model, detail)
    own_diameter = own.d if own else 0.0
    for other in model.details_on[part.name]:
        hole = None if other is detail else _as_hole(machine, model, other)
        if hole is None:
            continue
        distance = norm(sub(geometry.place(part.name, other.points[0]), here))
        reaches = distance < (hole.d + own_diameter) / 2
        if np.any(reaches):
            yield hole._replace(t=np.where(reaches, hole.t, 0.0))
