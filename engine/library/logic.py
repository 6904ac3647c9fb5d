"""Simplifies `if`, `and`, `or` and `not` where some of their terms are known beforehand."""

from ..formulas.tree import Call, Node, Number, constant
from ..quantities.dimensions import TRUTH

LOGICAL = ("if", "and", "or", "not")


def truth(value: bool) -> Number:
    return constant(float(value), TRUTH)


def is_always(node: Node | None, value: bool) -> bool:
    return isinstance(node, Number) and node.value == value


def simplified(function: str, terms: list[Node]) -> Node:
    """A call of one of `LOGICAL`, or what is left of it."""
    if function == "not":
        return _negation(terms[0])
    if function == "if":
        return _branches(terms)
    return _junction(function, terms)


def _negation(term: Node) -> Node:
    if isinstance(term, Number):
        return truth(is_always(term, False))
    return Call("not", (term,))


def _branches(terms: list[Node]) -> Node:
    """The terms are pairs of a condition and its value, then the value for all other cases."""
    undecided: list[Node] = []
    otherwise = terms[-1]
    for condition, value in zip(terms[::2], terms[1::2], strict=False):
        if is_always(condition, True):
            otherwise = value
            break
        if not is_always(condition, False):
            undecided += [condition, value]
    if not undecided:
        return otherwise
    return Call("if", (*undecided, otherwise))


def _junction(function: str, terms: list[Node]) -> Node:
    """One true term decides an `or`, and one false term an `and`."""
    decisive = function == "or"
    undecided = []
    for term in terms:
        if is_always(term, decisive):
            return truth(decisive)
        if not is_always(term, not decisive):
            undecided.append(term)
    if not undecided:
        return truth(not decisive)
    if len(undecided) == 1:
        return undecided[0]
    return Call(function, tuple(undecided))
