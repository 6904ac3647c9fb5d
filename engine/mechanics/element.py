"""What every element does for its family before any force is known: it acts, and it gives way."""

from collections.abc import Callable, Iterator
from typing import Any, ClassVar, TypeAlias

import numpy as np

from ..formulas.tree import Call
from ..library.families import Family, Stage
from ..model.bounds import Fault
from ..model.model import Component
from ..model.values import FamilyValues
from ..quantities.arrays import NAN, Array, Index, Value, stack
from .kinematics.kinematics import Kinematics
from .linalg.vectors import Vector, vector_of
from .loads import AppliedLoads
from .numbering import Act

# From the name of a result to the function that gives it for all members. That takes the object which
# has the table.
Results: TypeAlias = dict[str, Callable[[Any], Value]]

# For each result at a point: which derivative of which coordinate it is.
MOTIONS = {"x_pos": (0, 0), "y_pos": (0, 1), "vx": (1, 0), "vy": (1, 1), "ax": (2, 0), "ay": (2, 1)}
# In the order of the directions.
DISPLACEMENTS = ("ux", "uy", "uz", "rx", "ry", "rz")


def for_each(function: Callable[..., Value], *arguments: object) -> Callable[[Any], Value]:
    """A result for all members, from a function of the element, one member's number and the `arguments`."""

    def result(element: Any) -> Value:
        members = range(len(element.members))
        return stack([function(element, member, *arguments) for member in members], element.axes)

    return result


def of_motion(function: Callable[..., Value], *arguments: object) -> Callable[[Any], Value]:
    """The same from a function of the kinematics, one component and the `arguments`."""

    def of_member(element: "Element", member: int) -> Value:
        return function(element.kinematics, element.members[member], *arguments)

    return for_each(of_member)


MOTION_OF_PARTS: Results = {
    "rpm": of_motion(Kinematics.speed_of),
    "transmission_angle": of_motion(Kinematics.transmission_angle),
}


class Element:
    """A column is one unknown force or moment. An element numbers its own columns from zero."""

    # The `shape_results` of its contract.
    RESULTS: ClassVar[Results] = {}
    stage = Stage.SHAPED

    def __init__(self, given: FamilyValues, kinematics: Kinematics, applied: AppliedLoads) -> None:
        self.family, self.members, self.axes = given.family, given.members, given.case.axes
        self.kinematics, self.applied = kinematics, applied
        self.model, self.geometry, self.angles = given.case.model, kinematics.geometry, kinematics.angles
        self.values = given.with_answers(self)

    @classmethod
    def serves(cls, family: Family) -> bool:
        """Where it does not, the element of the behaviour that it refines will do."""
        return True

    @property
    def owner(self) -> Index:
        """For each column, the member that it belongs to."""
        return np.zeros(0, dtype=np.intp)

    @property
    def is_moment(self) -> Array:
        """For each column."""
        return np.zeros(0, dtype=bool)

    def acts(self) -> Iterator[tuple[Index, Act]]:
        """Columns, and what each does to the parts when it is 1."""
        return iter(())

    def loads(self) -> Iterator[Act]:
        """What it does to the parts while its columns are zero."""
        return iter(())

    def flexibility(self) -> Iterator[tuple[Index, Index, Value]]:
        """Rows, columns and values: how far it gives way in the one under a unit of the other."""
        return iter(())

    def imposed(self) -> Iterator[tuple[Index, Value]]:
        """Deformation that is there while the columns are zero."""
        return iter(())

    def senses(self, forces: Array) -> Array | None:
        """The signs that its losses depend on, as [member, ..., variants]. None if it has no losses."""
        return None

    def acts_with(self, senses: Array | None) -> Iterator[tuple[Index, Act]]:
        """The same as `acts`, with losses."""
        return self.acts()

    def sliding(self) -> list[tuple[Component, Vector]]:
        """Where friction could lock it: for each member, the part that slides and the direction of that."""
        return []

    def faults(self) -> Iterator[Fault]:
        """What keeps it from being built."""
        return iter(())

    def result(self, name: str) -> Value:
        return self.RESULTS[name](self)

    def aggregate(self, call: Call) -> Value:
        return NAN

    def vector(self, name: str) -> Vector:
        """An input that is a list of up to three numbers; zero where it is not given."""
        return vector_of(self.values.items(name)[:3])
