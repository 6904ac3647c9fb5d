"""One rule applied to one family."""

from dataclasses import dataclass

import numpy as np

from ..formulas.evaluate import evaluate
from ..library.rules import Rule
from ..model.values import FamilyValues
from ..quantities.arrays import NAN, Array, Value, finite, where


@dataclass(frozen=True)
class Outcome:
    """What one rule gives for one family, as [member, variants] or with fewer axes.

    A rule whose condition is unknown applies, and is not evaluated: its utilisation is NaN.
    """

    values: FamilyValues
    rule: Rule
    applies: Array
    demand: Value
    limit: Value
    utilisation: Value

    @property
    def ranked(self) -> Value:
        """The utilisation, and -inf where the rule does not apply."""
        if self.applies.all():
            return self.utilisation
        return np.where(self.applies, self.utilisation, -np.inf)

    @property
    def is_of_the_whole(self) -> bool:
        return self.rule.purpose == "whole"


def apply_rule(values: FamilyValues, rule: Rule) -> Outcome:
    when = evaluate(rule.when, values) if rule.when else 1.0
    applies = np.not_equal(when, 0)
    if not np.count_nonzero(applies):
        return Outcome(values, rule, applies, NAN, NAN, NAN)
    demand = evaluate(rule.demand, values)
    limit = evaluate(rule.limit, values)
    sound = np.equal(when, 1) & np.greater(finite(limit), 0)
    for condition in rule.valid:
        sound = sound & np.equal(evaluate(condition.tree, values), 1)
    utilisation = finite(demand / where(sound, limit, NAN))
    return Outcome(values, rule, applies, demand, limit, utilisation)
