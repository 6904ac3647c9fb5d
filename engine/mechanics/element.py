"""What every primitive does for a family of like components: acts, gives way, and answers."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

import numpy as np

from ..formulas.evaluate import evaluate
from ..formulas.tree import Call
from ..model.bounds import Fault
from ..model.design import Scope
from ..quantities.arrays import NAN, Array, Index, Value, stack
from .kinematics.movement import OF_JOINTS, OF_PARTS
from .linalg.sparse import summed
from .numbering import Act

if TYPE_CHECKING:
    from .statics import Statics


OF_STABILITY = ("sway", "topples", "sway_unknown")


class Group:
    """A column is one unknown force or moment. A group numbers its own columns from zero."""

    def __init__(self, scope: Scope, statics: "Statics") -> None:
        self.scope, self.statics, self.geometry = scope, statics, statics.geometry
        self.members, self.axes = scope.members, scope.design.axes
        self.is_moment: Array = np.zeros(0, dtype=bool)
        # The member that each column belongs to.
        self.owner: Index = np.zeros(0, dtype=np.intp)
        self.first_column = 0
        scope.results = self

    def acts(self) -> Iterator[tuple[Index, Act]]:
        """Columns, and what each does to the parts when it is 1."""
        return iter(())

    def senses(self, forces: Array) -> Array | None:
        """The signs that its losses depend on, by member, given its columns. None if it has no losses."""
        return None

    def acts_with(self, senses: Array | None) -> Iterator[tuple[Index, Act]]:
        """The same as `acts`, with friction."""
        return self.acts()

    def faults(self) -> Iterator[Fault]:
        return iter(())

    def loads(self) -> Iterator[Act]:
        return iter(())

    def flexibility(self) -> Iterator[tuple[Index, Index, Value]]:
        return iter(())

    def imposed(self) -> Iterator[tuple[Index, Value]]:
        """Deformation that is there while the columns are zero."""
        return iter(())

    def result(self, name: str) -> Value:
        movement = self.statics.movement
        if name in OF_PARTS or name in OF_JOINTS:
            answer = movement.of_part if name in OF_PARTS else movement.of_joint
            return stack([answer(name, member) for member in self.members], self.axes)
        if name in OF_STABILITY:
            return self.statics.stability.result(self, name)
        return self.own_result(name)

    def sides(self) -> list[Scope]:
        return [self.scope]

    def own_result(self, name: str) -> Value:
        return NAN

    def aggregate(self, call: Call) -> Value:
        return NAN

    def at_point(self, name: str, member: int, point: str) -> Value:
        return NAN

    def loaded(self) -> Value:
        """For each member: true unless it surely carries nothing."""
        raise NotImplementedError

    def is_open(self) -> Value:
        """For each member: whether any of its forces is unknown."""
        return summed(self.owner, np.isnan(self.solved) * 1.0, len(self.members)) > 0

    @property
    def solved(self) -> Array:
        forces: Array = self.statics.forces[self.first_column : self.first_column + len(self.owner)]
        return forces

    def optional(self, name: str) -> Value:
        return self.scope(name) if self.scope.form.has(name) else 0.0


class Local:
    """A component's formulas at one place, given what the mechanics know there."""

    def __init__(self, scope: Scope, known: Callable[[str], Value]) -> None:
        self.scope, self.known = scope, known
        self.values: dict[str, Value] = {}

    def __call__(self, name: str) -> Value:
        form = self.scope.form
        if name not in form.local:
            return self.scope(name)
        if name not in self.values:
            direct = name in form.type.point_results
            self.values[name] = self.known(name) if direct else evaluate(form.definitions[name].tree, self)
        return self.values[name]

    def aggregate(self, call: Call) -> Value:
        return self.scope.aggregate(call)
