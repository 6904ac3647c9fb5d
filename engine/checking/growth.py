"""What second order does to the checks of a family."""

import numpy as np

from ..model.values import FamilyValues
from ..quantities.arrays import Value
from ..quantities.dimensions import ANGLE, LENGTH
from .rules import FULL, Outcome, apply_rule

# A utilisation that grows by less is not worth a line of its own, unless that takes it past 1.
_WORTH_SAYING = 1.02


def is_of_a_load(outcome: Outcome) -> bool:
    """Such a check has a safety, and so is made under raised loads."""
    return outcome.is_of_strength or outcome.rule.purpose == "fatigue"


def is_of_a_deformation(outcome: Outcome) -> bool:
    dimension = outcome.rule.dimension
    return not outcome.rule.covers and (dimension.fits(LENGTH) or dimension.fits(ANGLE))


def grown(first: Outcome, second_order: FamilyValues) -> Value:
    """The utilisation in second order where it has grown notably or past 1, and otherwise 0."""
    before = np.where(first.counts, first.utilisation, 0.0)
    after = apply_rule(second_order, first.rule).ranked
    has_grown = (after > _WORTH_SAYING * before) | ((after > FULL) & (before <= FULL))
    return np.where(has_grown, after, 0.0)
