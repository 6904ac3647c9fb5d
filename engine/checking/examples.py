"""Runs the worked examples that stand beside each rule."""

import math
from dataclasses import replace
from typing import NamedTuple, cast

import numpy as np

from ..errors import InputError
from ..formulas.evaluate import evaluate
from ..formulas.tree import Call
from ..library.families import Choice, Family, FamilyKey
from ..library.library import Library
from ..library.rules import Example, Rule
from ..library.specialising import build_family
from ..model.case import Case
from ..model.values import FamilyValues
from ..quantities.arrays import NAN, Value
from ..syntax.entries import fixed_value
from ..texts import Message, Words
from .reasons import Inquiry
from .rules import apply_rule
from .verdict import FULL

# Examples state their utilisation to three or four digits.
_TOLERANCE = 0.002


class Trial(NamedTuple):
    rule: Rule
    example: Example
    status: str
    utilisation: float
    reason: Words | None

    @property
    def holds(self) -> bool:
        wanted = self.example.utilisation
        close = wanted is None or math.isclose(self.utilisation, wanted, rel_tol=_TOLERANCE, abs_tol=1e-9)
        return self.status == self.example.expect and close


class _Given(FamilyValues):
    """An example gives values outright, for one place in one component, in a model that has a duty."""

    def __init__(self, family: Family, numbers: dict[str, float]) -> None:
        super().__init__(family, [], cast(Case, None))
        self._known.update({family.key("in_duty"): 1.0} | numbers)

    def _work_out(self, name: str) -> Value:
        definitions = self.family.definitions
        return evaluate(definitions[name].tree, self) if name in definitions else NAN

    def aggregate(self, call: Call) -> Value:
        return 0.0 if call.function == "amplitude" else evaluate(call.terms[0], self)


def _choices(example: Example, library: Library) -> dict[str, Choice]:
    choices: dict[str, Choice] = {}
    for name, parameter in example.type.definitions.parameters.items():
        spec = parameter.spec
        typed = None if spec.kind else example.choices.get(name, spec.default)
        if typed is not None:
            choices[name] = library.catalogues[spec.catalogue].find(typed) if spec.catalogue else str(typed)
    return choices


def _as_far_as_given(rule: Rule, values: FamilyValues) -> Rule:
    """An example need not give what the type's own conditions of validity ask about."""
    of_type = {each.typed for each in values.family.declared.valid}
    kept = [each for each in rule.valid if each.typed not in of_type or evaluate(each.tree, values) == 0]
    return replace(rule, valid=tuple(kept))


def run_example(rule: Rule, example: Example, library: Library) -> Trial:
    numbers = {name: fixed_value(entry) for name, entry in example.values.items()}
    numbers |= {
        f"{n}_{k}": fixed_value(e) for n, items in example.lists.items() for k, e in enumerate(items, 1)
    }
    lengths = tuple((name, len(items)) for name, items in example.lists.items())
    try:
        choices = tuple(_choices(example, library).items())
    except InputError as error:
        return Trial(rule, example, "not_evaluated", NAN, error.problems[0].message)
    family = build_family(
        FamilyKey(
            example.type,
            example.type.section,
            frozenset(numbers),
            lengths,
            choices,
            (),
            bool(numbers.get("spatial")),
            bool(numbers.get("cyclic", 1)),
        ),
        [rule],
    )
    values = _Given(family, numbers)
    with np.errstate(all="ignore"):
        outcome = apply_rule(values, _as_far_as_given(family.rules[0], values)) if family.rules else None
        if outcome is None or not outcome.applies:
            return Trial(rule, example, "not_applicable", NAN, Message("notes.condition_false"))
        utilisation = float(outcome.utilisation)
        if math.isnan(utilisation):
            return Trial(
                rule,
                example,
                "not_evaluated",
                NAN,
                Inquiry(values, float, lambda _: None).about(outcome.rule),
            )
    return Trial(rule, example, "pass" if utilisation <= FULL else "fail", utilisation, None)
