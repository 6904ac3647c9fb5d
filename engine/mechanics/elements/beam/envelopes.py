"""Formulas that look at one place of a beam in several load cases or positions, as `amplitude(M)` does."""

from weakref import WeakKeyDictionary

from ....formulas.functions import ALONG, OVER_CASES, OVER_STROKE
from ....formulas.tree import Call, Node, walk
from ....library.families import Family
from ....quantities.arrays import Array
from .centre_line import Piece
from .cuts import Cuts

_OVER_TIME = frozenset((*OVER_CASES, *OVER_STROKE))
# By family and by the name of a formula, what `_over_time_in` finds in it, if anything.
_OVER_TIME_BY_NAME: WeakKeyDictionary[Family, dict[str, set[str]]] = WeakKeyDictionary()


def _over_time_in(family: Family, tree: Node) -> set[str]:
    """The functions over load cases or the stroke whose argument differs from place to place."""
    found = set()
    for node in walk(tree, ALONG):
        if isinstance(node, Call) and node.function in _OVER_TIME and family.is_local(node):
            found.add(node.function)
    return found


def functions_over_time(family: Family, tree: Node) -> set[str]:
    """The same, through all the formulas that it rests on."""
    if family not in _OVER_TIME_BY_NAME:
        by_name = {}
        for name in family.local & family.definitions.keys():
            functions = _over_time_in(family, family.definitions[name].tree)
            if functions:
                by_name[name] = functions
        _OVER_TIME_BY_NAME[family] = by_name
    found = _over_time_in(family, tree)
    for name, functions in _OVER_TIME_BY_NAME[family].items():
        if name in family.sources(tree):
            found |= functions
    return found


def real_in_any_case(cuts: Cuts, piece: Piece, functions: set[str]) -> Array:
    """Where a piece exists in this load case, or in another that the functions look at."""
    real = piece.real
    for function in functions.intersection(OVER_CASES):
        for other in cuts.in_cases(function):
            elsewhere = cuts.counterpart(piece, other).real
            if other.beams.angles is not None:
                elsewhere = elsewhere[..., :1]
            real = real | elsewhere
    return real
