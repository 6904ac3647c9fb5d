"""How far a part's sizes reach beyond it: into the pins that read their lengths from it."""

from collections.abc import Collection

import numpy as np

from ..checking.evaluation import Evaluation
from ..mechanics.elements.pin import SolvedPins


def resting_on(evaluation: Evaluation, part: str) -> set[str]:
    """The ids of the pins' checks that rest on a part's thickness, and of the modes that these cover."""
    found: set[str] = set()
    for joint in evaluation.model.joints_of[part]:
        solved, member = evaluation.machine.find(joint.name)
        if not isinstance(solved, SolvedPins):
            continue
        lengths = _lengths_of(part, solved, member)
        family = joint.family
        for rule in (*family.rules, *family.screenings):
            if lengths & family.results_behind(rule.demand):
                found.update(f"{joint.name}.{name}" for name in (rule.id, *rule.covers))
    return found


def _lengths_of(part: str, pins: SolvedPins, member: int) -> set[str]:
    """The results of a pin that a part's thickness goes into, in any variant."""
    is_holder = pins.stacks[member].holds.get(part, np.False_)
    lengths = set()
    if np.any(is_holder):
        lengths.add("t_holder")
    if not np.all(is_holder):
        lengths.add("t_held")
    return lengths


def reach_of(evaluation: Evaluation, chosen: Collection[str]) -> set[str]:
    """Some components and checks, with all that rests on the parts among them."""
    found = set(chosen)
    for name in chosen:
        if name in evaluation.model.parts:
            found |= resting_on(evaluation, name)
    return found
