"""One load case taken through all stages, with every rule applied: for one design or many variants.

NumPy's warnings about NaN must be off while any of this is used.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..mechanics.kinematics.kinematics import Kinematics
from ..mechanics.loads import AppliedLoads
from ..mechanics.machine import SolvedMachine, solve
from ..model.case import Fixed
from ..model.design import Design
from ..model.model import Component, Model
from ..model.values import FamilyValues
from ..quantities.arrays import NAN, Array, Value
from ..quantities.dimensions import ANGLE
from ..quantities.display import Quantity
from ..texts import Message
from . import agreement
from .outputs import Outputs
from .rules import Outcome, apply_rule

# Digits of an angle in rad. The rest is round-off.
_ANGLE_DIGITS = 11


class Evaluations:
    """The load cases of one design, by name. Each is solved once, when it is first asked for."""

    def __init__(self, model: Model, fixed: Fixed | None = None) -> None:
        self.model, self._fixed = model, fixed
        self._solved: dict[str, Evaluation] = {}

    def __getitem__(self, case: str) -> "Evaluation":
        if case not in self._solved:
            self._solved[case] = Evaluation(self._loads(case), self, next(iter(self._solved.values()), None))
        return self._solved[case]

    def __iter__(self) -> Iterator["Evaluation"]:
        return map(self.__getitem__, self.model.parameters.cases)

    def _loads(self, case: str) -> AppliedLoads:
        design = Design(self.model, case, self._fixed, moving=bool(self.model.motion))
        return AppliedLoads(design, Kinematics(design))


class UnderFullForce(Evaluations):
    """The same design in the same motion, with a share of each load's full force in every position."""

    def __init__(self, real: Evaluations, share: float) -> None:
        super().__init__(real.model)
        self._real, self._share = real, share

    def _loads(self, case: str) -> AppliedLoads:
        machine = self._real[case].machine
        return AppliedLoads(machine.design, machine.kinematics, self._share)


class Evaluation:
    """`other` is any load case that is already solved."""

    def __init__(self, applied: AppliedLoads, cases: Evaluations, other: "Evaluation | None") -> None:
        self.cases, self.design = cases, applied.design
        self.model, self.case = self.design.model, self.design.name
        # The index of the drawn position on the axis after those of the variants.
        self.drawn: tuple[int, ...] = (0,) if self.model.motion else ()
        self.shape = self.design.shape[: self.design.axes - len(self.drawn)]
        statics = solve(applied, other.machine.statics if other else None)
        outside = {"peak": self._peak, "compared": self._is_compared, "deviation": self._deviation}
        self.machine: SolvedMachine = SolvedMachine(statics, lambda case: cases[case].machine, outside)
        self.outputs: Outputs = Outputs(self.machine, lambda case: cases[case].outputs)
        self._excuses: dict[tuple[str, str], Message] = {}

    def _is_compared(self, detail: Component) -> Value:
        return agreement.is_compared(self.outputs, detail.name)

    def _deviation(self, detail: Component) -> Value:
        return agreement.deviation(self.outputs, detail.name)

    def _peak(self, plate: Component) -> Value:
        """Of a part's FE model: only for one design in one position."""
        from ..fe.flat_part import FlatPartReader
        from ..fe.refinement import refine

        if self.design.axes:
            return NAN
        try:
            peak = refine(FlatPartReader(self.machine, plate.between[0], ()).flat_part(), plate.name).peak
        except InputError as error:
            self._excuses[plate.name, "peak"] = error.problems[0].message
            return NAN
        return peak

    def excuse(self, component: str, result: str) -> Message | None:
        """Why a result that was asked for has no value, where the cause lies with the solved machine."""
        solved, member = self.machine.find(component)
        if (component, result) in self._excuses:
            return self._excuses[component, result]
        if key := solved.family.type.contract.excuses.get(result):
            return Message(key)
        is_open = solved.values.by_member(solved.is_open())[member]
        return Message("notes.forces_unknown") if is_open.any() else None

    def worst(self, value: Array, allowed: Value = np.inf) -> Array:
        """The highest over the machine's positions.

        An unknown one counts, unless another is not `allowed`.
        """
        if not self.drawn or not np.ndim(value):
            return value
        known = np.fmax.reduce(value, axis=-1)
        return np.where(known > allowed, known, value.max(axis=-1))

    def angle(self, position: int) -> Quantity:
        """The drive's, in one position of one design."""
        angles = self.machine.kinematics.angles
        assert angles is not None
        return Quantity(round(float(np.ravel(angles)[position]), _ANGLE_DIGITS), ANGLE)

    def anywhere(self, condition: Value) -> Value:
        """In any position."""
        return np.any(condition, axis=-1) if self.drawn and np.ndim(condition) else condition

    def steady(self, value: Value) -> Value:
        """The value in the position in which the machine is drawn."""
        return np.asarray(value)[..., 0] if self.drawn and np.ndim(value) else value

    @cached_property
    def outcomes(self) -> list[Outcome]:
        found = []
        for values in self.machine.components:
            found += [apply_rule(values, rule) for rule in values.family.rules]
        return found

    def uncovered(self) -> Iterator[tuple[FamilyValues, Array]]:
        """As [member, variants]: the components that carry load and could be checked, but have no rule that
        applies.
        """
        covered: dict[FamilyValues, Array] = {}
        for outcome in self.outcomes:
            if not outcome.is_of_the_whole:
                covered[outcome.values] = covered.get(outcome.values, np.False_) | outcome.applies
        for solved in self.machine.elements:
            is_covered = covered.get(solved.values, np.False_)
            if solved.family.type.checked and not is_covered.all():
                yield solved.values, solved.values.by_member(~is_covered & solved.loaded()) > 0
