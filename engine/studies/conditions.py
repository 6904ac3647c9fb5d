"""A sizing question's condition on a batch of variants, as a measure of how far it is missed."""

import numpy as np

from ..checking.evaluation import Evaluation
from ..formulas.evaluate import evaluate
from ..formulas.tree import Call, Name, Node, names_in
from ..model.read.outputs import passes_arguments
from ..quantities.arrays import Array, Value, largest, smallest
from .batch import SURELY_PASSING, Batch

# A condition holds at an excess of 0. Adding this makes exactly 0 a miss, and changes no other value.
_STRICT = 1e-300
# For `<=` and `>=`, sides that differ by no more than this share are equal.
_ROUND_OFF = 1e-13
# A truth is 1 or 0, and its excess is counted from halfway between them.
_HALF_TRUE = 0.5


def excess_of(until: Node, batch: Batch) -> Array:
    """At most 0 where the condition holds in every load case; infinite where that cannot be told."""
    worst = largest([_excess(until, batch, evaluation) for evaluation in batch.evaluations])
    return batch.whole(np.where(np.isnan(worst) | batch.invalid, np.inf, worst))


def watched(until: Node) -> set[str]:
    """The components and checks that a condition asks to pass. Empty stands for the whole model."""
    found: set[str] = set()
    for name in names_in(until):
        chosen = passes_arguments(name)
        if chosen is None:
            continue
        if not chosen:
            return set()
        found.update(chosen)
    return found


def _excess(node: Node, batch: Batch, evaluation: Evaluation) -> Value:
    """In one load case. NaN where it cannot be told."""
    if isinstance(node, Name):
        chosen = passes_arguments(node.name)
        if chosen is not None:
            ratio = batch.ratio(chosen)
            return np.where(np.isinf(ratio), np.nan, ratio - SURELY_PASSING)
    if isinstance(node, Call) and node.function in ("and", "or", "not"):
        return _excess_of_logic(node, batch, evaluation)
    if isinstance(node, Call) and node.function in ("<", "<=", ">", ">="):
        return evaluation.steady(_excess_of_inequality(node, evaluation))
    return evaluation.steady(_HALF_TRUE - evaluate(node, evaluation.outputs))


def _excess_of_logic(call: Call, batch: Batch, evaluation: Evaluation) -> Value:
    terms = [_excess(term, batch, evaluation) for term in call.terms]
    if call.function == "and":
        return largest(terms)
    if call.function == "not":
        return _STRICT - terms[0]
    # One term that holds is enough for `or`, even if another cannot be told.
    return smallest([np.where(np.isnan(term), np.inf, term) for term in terms])


def _excess_of_inequality(call: Call, evaluation: Evaluation) -> Value:
    """The gap between its sides, as a share of the larger one."""
    left = evaluation.outputs.unbounded(call.terms[0])
    right = evaluation.outputs.unbounded(call.terms[1])
    size = np.maximum(np.abs(left), np.abs(right))
    share = (left - right) / np.where(size > 0, size, 1.0)
    gap = np.where(np.isinf(size), np.sign(left - right), share)
    if call.function in (">", ">="):
        gap = -gap
    if call.function in ("<", ">"):
        return gap + _STRICT
    return gap - _ROUND_OFF
