"""One load case solved, with its outputs and every rule applied: for one design or many variants."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ..formulas.evaluate import evaluate
from ..formulas.functions import OVER_CASES, OVER_STROKE
from ..formulas.over_cases import over_cases
from ..formulas.over_stroke import over_stroke
from ..formulas.tree import Call, Name, Node, Product
from ..library.rules import Rule
from ..mechanics.statics import Statics
from ..model.design import Design, Scope
from ..model.model import Model
from ..model.read.outputs import split_result
from ..quantities.arrays import NAN, Array, Value, finite, spread, where
from ..quantities.dimensions import ANGLE
from ..quantities.display import Quantity
from .agreement import from_outside

# A utilisation of exactly 1 must not fail by round-off.
FULL = 1 + 1e-12


@dataclass(frozen=True)
class Outcome:
    """One rule on one family. A rule whose condition is unknown applies, and is not evaluated."""

    scope: Scope
    rule: Rule
    applies: Value
    demand: Value
    limit: Value
    utilisation: Value

    @property
    def ranked(self) -> Value:
        """The utilisation, and -inf where the rule does not apply."""
        return self.utilisation if self.applies.all() else np.where(self.applies, self.utilisation, -np.inf)

    @property
    def is_of_the_whole(self) -> bool:
        """Such a check says nothing of the strength of the part that it is put down to."""
        return self.rule.id == "frame_sway"

    def by_member(self, value: Value) -> Array:
        return spread(value, (len(self.scope.members),), self.scope.design.axes)


def apply_rule(scope: Scope, rule: Rule) -> Outcome:
    when = evaluate(rule.when, scope) if rule.when else 1.0
    applies = np.not_equal(when, 0)
    if not np.count_nonzero(applies):
        return Outcome(scope, rule, applies, NAN, NAN, NAN)
    demand, limit = evaluate(rule.demand, scope), evaluate(rule.limit, scope)
    sound = np.equal(when, 1) & np.greater(finite(limit), 0)
    for condition in rule.valid:
        sound = sound & np.equal(evaluate(condition.tree, scope), 1)
    return Outcome(scope, rule, applies, demand, limit, finite(demand / where(sound, limit, NAN)))


class Evaluation:
    """Called with a name, it gives a parameter, an output or a component's result.

    NumPy's warnings about NaN must be off while it is used.
    """

    def __init__(
        self,
        model: Model,
        case: str,
        fixed: Mapping[str, Value] | None = None,
        others: "dict[str, Evaluation] | None" = None,
    ) -> None:
        self.model, self.case, self._fixed = model, case, fixed
        self._others = {} if others is None else others
        self._others[case] = self
        self.design = Design(model, case, fixed, moving=bool(model.motion))
        # The axes of the variants, and the index of the drawn position on the axis after them.
        self.drawn: tuple[int, ...] = (0,) if model.motion else ()
        self.shape = self.design.shape[: self.design.axes - len(self.drawn)]
        self.statics: Statics = Statics(
            self.design, next((e.statics for e in self._others.values() if e is not self), None)
        )
        self.design.in_case = lambda other: self.in_case(other).design
        self.design.outside = partial(from_outside, self)
        self._outputs: dict[str, Value] = {}

    def in_case(self, case: str) -> "Evaluation":
        return self._others.get(case) or Evaluation(self.model, case, self._fixed, self._others)

    def _output(self, name: str) -> Value:
        """In the model's order, so that a long chain of outputs needs no deep recursion."""
        while name not in self._outputs:
            key = self._order[len(self._outputs)]
            self._outputs[key] = self.unbounded(self.model.outputs[key].tree)
        return self._outputs[name]

    @cached_property
    def _order(self) -> list[str]:
        return list(self.model.outputs)

    @cached_property
    def outputs(self) -> dict[str, Value]:
        return {name: self._output(name) for name in self._order}

    def __call__(self, name: str) -> Value:
        parts = split_result(name)
        if parts is None:
            return (
                finite(self._output(name))
                if name in self.model.outputs
                else self.design.parameters.get(name, NAN)
            )
        component, result, points = parts
        if not points:
            return self.design.of(component, result)
        group, member = self.statics.group_of(component)
        return group.at_point(result, member, points[0])

    def aggregate(self, call: Call) -> Value:
        if call.function in OVER_CASES:
            return over_cases(
                call, ((self.in_case(each.case), each.angles) for each in self.design.others(call))
            )
        return over_stroke(call, self, self.design.angles) if call.function in OVER_STROKE else NAN

    def worst(self, value: Value, allowed: Value = np.inf) -> Value:
        """The highest over the machine's positions.

        An unknown one counts, unless another is not `allowed`.
        """
        if not self.drawn or not np.ndim(value):
            return value
        known = np.fmax.reduce(value, axis=-1)
        return np.where(known > allowed, known, value.max(axis=-1))

    def angle(self, position: int) -> Quantity:
        """The drive's, in one position of one design, without round-off."""
        return Quantity(round(float(np.ravel(self.design.angles)[position]), 11), ANGLE)

    def anywhere(self, condition: Value) -> Value:
        return condition.any(axis=-1) if self.drawn and np.ndim(condition) else condition

    def steady(self, value: Value) -> Value:
        """The value in the position in which the machine is drawn."""
        return value[..., 0] if self.drawn and np.ndim(value) else value

    def unbounded(self, tree: Node) -> Value:
        """A strength over a stress of zero is an infinite safety, not a missing value."""
        if isinstance(tree, Name) and tree.name in self.model.outputs:
            return self._output(tree.name)
        value = evaluate(tree, self)
        if isinstance(tree, Product) and tree.inverse[-1] and np.isnan(value).any():
            top = evaluate(Product(tree.terms[:-1], tree.inverse[:-1]), self)
            return where(np.equal(evaluate(tree.terms[-1], self), 0) & (abs(top) > 0), top * np.inf, value)
        return value

    @cached_property
    def outcomes(self) -> list[Outcome]:
        return [apply_rule(scope, rule) for scope in self.design.scopes for rule in scope.form.rules]

    def uncovered(self) -> Iterator[tuple[Scope, Array]]:
        """The components that carry load and could be checked, but to which no rule applies."""
        covered: dict[Scope, Value] = dict.fromkeys(self.design.scopes, np.False_)
        for outcome in (each for each in self.outcomes if not each.is_of_the_whole):
            covered[outcome.scope] = covered[outcome.scope] | outcome.applies
        for scope, found in covered.items():
            if scope.form.type.checked and not found.all():
                bare = ~found & self.statics.groups[scope].loaded()
                yield scope, spread(bare, (len(scope.members),), self.design.axes) > 0


def evaluations(
    model: Model, fixed: Mapping[str, Value] | None = None, case: str | None = None
) -> list[Evaluation]:
    """Of one load case or of all. They know each other, so that a duty solves no case twice."""
    cases = [case] if case else list(model.parameters.cases)
    first = Evaluation(model, cases[0], fixed)
    return [first.in_case(name) for name in cases]
