"""The values of a design's components, at each stage of its solution.

A value has the axes [member, variants], or fewer where it is the same along them.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Protocol

import numpy as np

from ..formulas.evaluate import evaluate
from ..formulas.functions import OVER_CASES, OVER_STROKE
from ..formulas.over_cases import over_cases
from ..formulas.over_stroke import over_stroke
from ..formulas.tree import Call
from ..library.families import Family, Stage
from ..library.materials import MODEL_PREFIX
from ..quantities.arrays import NAN, Array, Value, pick, spread, stack
from .case import Case
from .model import Component


class Answers(Protocol):
    """What a stage of the mechanics adds to the values of one family."""

    @property
    def stage(self) -> Stage: ...

    @property
    def angles(self) -> Array | None:
        """The driving angle in each position of a mechanism."""
        ...

    def result(self, name: str) -> Value: ...

    def aggregate(self, call: Call) -> Value:
        """A function along the part, or over load cases."""
        ...


class FamilyValues:
    """Called with a name, it gives that value for all members. Each is worked out when it is first asked for.

    What a later stage would answer is NaN. What an `earlier` one knows is taken from there.
    """

    def __init__(
        self,
        family: Family,
        members: list[Component],
        case: Case,
        earlier: "FamilyValues | None" = None,
        answers: Answers | None = None,
    ) -> None:
        self.family, self.members, self.case = family, members, case
        self._earlier, self._answers = earlier, answers
        self._known: dict[str, Value] = {}

    def with_answers(self, answers: Answers) -> "FamilyValues":
        return FamilyValues(self.family, self.members, self.case, self, answers)

    def __call__(self, name: str) -> Value:
        if name not in self._known:
            self._known[name] = self._work_out(name)
        return self._known[name]

    def input(self, name: str) -> Value:
        return self(self.family.input_key(name))

    def input_or_zero(self, name: str) -> Value:
        return self.input(name) if self.family.has_input(name) else 0.0

    def items(self, name: str) -> list[Value]:
        """Of an input that is a list."""
        return list(map(self, self.family.items_of(name)))

    def by_member(self, value: Value) -> Array:
        return spread(value, (len(self.members),), self.case.axes)

    def aggregate(self, call: Call) -> Value:
        answers = self._answers
        angles = answers.angles if answers else None
        if call.function in OVER_STROKE:
            return over_stroke(call, self, angles)
        if answers and answers.stage == Stage.SOLVED:
            return answers.aggregate(call)
        # The other load cases are not known yet.
        return over_cases(call, [(self, angles)]) if call.function in OVER_CASES else NAN

    def _work_out(self, name: str) -> Value:
        family, case, answers = self.family, self.case, self._answers
        if self._earlier and answers and family.stage_of(name) < answers.stage:
            return self._earlier(name)
        if name in family.given:
            value = stack([case.given(member, name) for member in self.members], case.axes)
            parameter = family.declared.parameters.get(name)
            return value * case.load_factor if parameter and parameter.spec.is_load else value
        if name in family.definitions:
            return evaluate(family.definitions[name].tree, self)
        if result := family.result_behind(name):
            return answers.result(result) if answers and answers.stage == family.stage_of(name) else NAN
        if name == family.key("in_duty"):
            return float(case.closes_the_duty)
        return case.parameters.get(name[1:], NAN) if name.startswith(MODEL_PREFIX) else NAN


class ComponentValues:
    """The values of all families at one stage, by the names of their members."""

    def __init__(self, case: Case, families: Iterable[FamilyValues]) -> None:
        self.case = case
        self._families = {values.family: values for values in families}

    def __iter__(self) -> Iterator[FamilyValues]:
        return iter(self._families.values())

    def find(self, component: str) -> tuple[FamilyValues, int]:
        """Its family's values, and its place among the members."""
        family, member = self.case.model.places[component]
        return self._families[family], member

    def _picked(self, component: str, key_of: Callable[[Family], str]) -> Value:
        values, member = self.find(component)
        return pick(values(key_of(values.family)), member, self.case.axes)

    def of(self, component: str, name: str) -> Value:
        """By the name that a user's formula has for it."""
        return self._picked(component, lambda _: name)

    def input(self, component: str, name: str) -> Value:
        return self._picked(component, lambda family: family.input_key(name))

    def input_or_zero(self, component: str, name: str) -> Value:
        is_given = self.case.model.components[component].family.has_input(name)
        return self.input(component, name) if is_given else 0.0

    def mass(self) -> Value:
        """Of the components whose mass is known."""
        total: Value = 0.0
        for values in self:
            if values.family.has_input("mass"):
                each = np.nan_to_num(values.input("mass") * values.input("count"))
                if np.ndim(each) > self.case.axes and len(each) > 1:
                    total = total + each.sum(axis=0)
                else:
                    total = total + pick(each, 0, self.case.axes) * len(values.members)
        return total
