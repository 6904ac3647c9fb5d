"""A sizing question's condition on a batch of variants, as a measure of how far it is missed."""

import numpy as np

from ..checking.evaluation import Evaluation
from ..checking.verdict import FULL
from ..formulas.evaluate import evaluate
from ..formulas.functions import COMPARISONS
from ..formulas.tree import Call, Name, Node, names_in
from ..model.read.outputs import passes_arguments
from ..quantities.arrays import Array, Value, largest, smallest
from .batch import Batch


def excess_of(until: Node, batch: Batch) -> Array:
    """At most 0 where the condition holds in every load case; infinite where that cannot be told."""
    worst = largest([_excess(until, batch, evaluation) for evaluation in batch.evaluations])
    return batch.whole(np.where(np.isnan(worst) | batch.invalid, np.inf, worst))


def watched(until: Node) -> set[str]:
    """The components and checks that a condition asks to pass. Empty stands for the whole model."""
    lists = [found for name in names_in(until) if (found := passes_arguments(name)) is not None]
    return {each for found in lists for each in found} if all(lists) else set()


def _excess(node: Node, batch: Batch, evaluation: Evaluation) -> Value:
    if isinstance(node, Name) and (chosen := passes_arguments(node.name)) is not None:
        ratio = batch.ratio(chosen)
        return np.where(np.isinf(ratio), np.nan, ratio - (1 + FULL) / 2)
    if isinstance(node, Call) and node.function in ("and", "or", "not"):
        terms = [_excess(term, batch, evaluation) for term in node.terms]
        if node.function == "or":
            return smallest([np.where(np.isnan(term), np.inf, term) for term in terms])
        return largest(terms) if node.function == "and" else 1e-300 - terms[0]
    if isinstance(node, Call) and node.function in COMPARISONS and node.function[0] in "<>":
        left, right = (evaluation.outputs.unbounded(term) for term in node.terms)
        size = np.maximum(abs(left), abs(right))
        gap = np.where(np.isinf(size), np.sign(left - right), (left - right) / np.where(size > 0, size, 1.0))
        signed = gap if node.function[0] == "<" else -gap
        return evaluation.steady(signed + (1e-300 if len(node.function) == 1 else -1e-13))
    return evaluation.steady(0.5 - evaluate(node, evaluation.outputs))
