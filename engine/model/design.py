"""A model's values in one load case: for one design, or for many variants at once."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, Protocol

import numpy as np

from ..formulas.evaluate import evaluate
from ..formulas.functions import OVER_CASES, OVER_STROKE
from ..formulas.over_cases import over_cases, worse_side
from ..formulas.over_stroke import over_stroke
from ..formulas.tree import Call, Node, Number
from ..library.families import Form
from ..library.materials import MODEL_PREFIX
from ..quantities.arrays import NAN, Value, pick, stack
from ..texts import Message
from .model import Component, Model

# Among the fixed values of a design, the factor on all its loads.
LOAD_FACTOR = "*"
# And the share of each load with a profile that acts in every position, in place of that profile.
FULL_FORCE = "**"


class Shifted(NamedTuple):
    """A fixed value that depends on the load case and on the value that it replaces."""

    shape: tuple[int, ...]
    apply: Callable[[str, Value], Value]


class Results(Protocol):
    """What the mechanics know about a family of like components."""

    def result(self, name: str) -> Value: ...

    def aggregate(self, call: Call) -> Value: ...

    def is_open(self) -> Value: ...

    def sides(self) -> list["Scope"]:
        """The family as seen from either side of its point, where forces can jump there."""
        ...


class Scope:
    """The values of a family of like components, each worked out when it is first asked for."""

    def __init__(self, form: Form, members: list[Component], design: "Design") -> None:
        self.form, self.members, self.design = form, members, design
        self.values: dict[str, Value] = {}
        self.results: Results | None = None

    def aggregate(self, call: Call) -> Value:
        if call.function in OVER_CASES:
            number = self.design.scopes.index(self)
            cases = [(each.scopes[number], each.angles) for each in self.design.others(call)]
            by_case = [
                [(side, angles) for side in (own.results.sides() if own.results else [own])]
                for own, angles in cases
            ]
            return worse_side(call, [over_cases(call, side) for side in zip(*by_case, strict=True)])
        if call.function in OVER_STROKE:
            return over_stroke(call, self, self.design.angles)
        return self.results.aggregate(call) if self.results else NAN

    def __call__(self, name: str) -> Value:
        if name not in self.values:
            self.values[name] = self._work_out(name)
        return self.values[name]

    def _work_out(self, name: str) -> Value:
        form, design = self.form, self.design
        if name in form.given:
            value = stack([design.input(member, name) for member in self.members], design.axes)
            parameter = form.declared.parameters.get(name)
            return value * design.load_factor if parameter and parameter.spec.is_load else value
        if name in form.definitions:
            return evaluate(form.definitions[name].tree, self)
        if name == "in_duty":
            # What looks at the whole duty is checked once, in its last case.
            return float(not design.model.duty or design.case == design.model.duty.cases[-1])
        if name in form.type.results and self.results:
            return self.results.result(name)
        return design.parameters.get(name[1:], NAN) if name.startswith(MODEL_PREFIX) else NAN


def _with_positions(value: Value) -> Value:
    if not isinstance(value, Shifted):
        return np.expand_dims(value, -1) if np.ndim(value) else value
    return Shifted(
        (*value.shape, 1),
        lambda case, old: value.apply(case, old[..., 0] if np.ndim(old) else old)[..., None],
    )


class Design:
    """`fixed` wins over every other definition of a parameter. Its arrays have `axes` axes.

    A `moving` design has one more axis, the last, for the positions of its mechanism.
    """

    def __init__(
        self, model: Model, case: str, fixed: Mapping[str, Value] | None = None, *, moving: bool = False
    ) -> None:
        self.model, self.case = model, case
        self.fixed = {
            name: _with_positions(value) if moving else value for name, value in (fixed or {}).items()
        }
        self.shape: tuple[int, ...] = np.broadcast_shapes(
            (1,) * moving, *(getattr(value, "shape", ()) for value in self.fixed.values())
        )
        self.axes, self.load_factor = len(self.shape), self.fixed.get(LOAD_FACTOR, 1.0)
        self.parameters: dict[str, Value] = dict.fromkeys(model.parameters.order, NAN)
        self._values: dict[int, tuple[Node, Value]] = {}
        for name in model.parameters.order:
            value = self.fixed.get(name)
            if value is None or isinstance(value, Shifted):
                nominal = self.value(model.parameters.entry(name, case).tree)
                value = value.apply(case, nominal) if value else nominal
            self.parameters[name] = value
        for name, entry in model.coordinates.items():
            self.parameters[name] = self.value(entry.tree)
        # The driving angle in each position, once a mechanism has been set in motion.
        self.angles: Value = None
        # Answers for the details whose results need more than the statics, and why one has none.
        self.outside: Callable[[str, Component], Value] = lambda *_: NAN
        self.excuses: dict[str, Message] = {}
        # The same variants in another load case, once forces can be solved.
        self.in_case: Callable[[str], Design] = lambda _: self
        self.scopes = [Scope(form, members, self) for (form, _), members in model.families.items()]
        self.places: dict[str, tuple[Scope, int]] = {
            member.name: (scope, index) for scope in self.scopes for index, member in enumerate(scope.members)
        }

    def others(self, call: Call) -> list["Design"]:
        """The load cases that a function looks at. Without a duty, each case is its own."""
        duty = self.model.duty
        cases = (
            self.model.parameters.cases
            if call.function.startswith("cases")
            else duty.cases
            if duty
            else [self.case]
        )
        return [self.in_case(case) for case in cases]

    def has_geometry_of(self, other: "Design") -> bool:
        """Whether the points and all that directs a joint's force are the same in another load case."""
        names = self.model.shaping_parameters & self.parameters.keys()
        return not self.model.motion and all(
            np.array_equal(self.parameters[n], other.parameters[n]) for n in names
        )

    def value(self, tree: Node) -> Value:
        """A formula of the model's parameters."""
        if isinstance(tree, Number):
            return tree.value
        if id(tree) not in self._values:
            self._values[id(tree)] = (tree, evaluate(tree, self._parameter))
        return self._values[id(tree)][1]

    def input(self, component: Component, name: str) -> Value:
        given = self.fixed.get(f"{component.name}.{name}") if self.fixed else None
        return self.value(component.inputs[name].tree) if given is None else given

    def _parameter(self, name: str) -> Value:
        return self.parameters.get(name, NAN)

    def mass(self) -> Value:
        """Of the components whose mass is known."""
        total: Value = 0.0
        for scope in self.scopes:
            if scope.form.has("mass"):
                each = np.nan_to_num(scope("mass") * scope("count"))
                total = total + (
                    each.sum(axis=0)
                    if np.ndim(each) > self.axes and len(each) > 1
                    else pick(each, 0, self.axes) * len(scope.members)
                )
        return total

    def of(self, component: str, name: str) -> Value:
        scope, index = self.places[component]
        return pick(scope(name), index, self.axes)
