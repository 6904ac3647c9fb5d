"""Parses a formula into its tree. The language has no access to Python, files or attributes."""

import re
import unicodedata
from collections.abc import Container
from itertools import pairwise
from typing import NamedTuple

from ..errors import InputError, Text, refusal, unknown
from ..quantities.numbers import Notation
from ..quantities.unit_scanner import SUPERSCRIPTS, exponent_of
from .functions import COMPARISONS, FUNCTIONS
from .literals import START, LiteralReader
from .tree import Call, Name, Node, Number, Product, Sum, constant

# Keeps every walk through a tree within Python's limit on recursion.
DEEPEST = 100
# Each bracket may hold an operator as well, and each of the two opens an expression.
_MOST_OPEN_EXPRESSIONS = 2 * DEEPEST + 2
# Far beyond any formula that is written by hand, and still quick to parse.
LONGEST = 20_000
# Enough of the text for a reader to find the place that an error quotes.
_QUOTED_CHARACTERS = 30
RESERVED = frozenset({"pi", "and", "or", "not", "ground"})

_LETTER = rf"""[^\s\-+*/^()\[\]{{}},;.:<>=!·⋅×÷"'°%&|#$@?\\`~≤≥≠±{SUPERSCRIPTS}]"""
_NAME = re.compile(rf"{_LETTER}+(?:\.{_LETTER}+)*")
_RAW_ARGUMENTS = re.compile(r"\(([^()]*)\)")
_OPERATOR = re.compile(r"\s*(<=|>=|==|!=|\*\*|[-+*/^<>]|and\b|or\b)")
_RAISED = re.compile(rf"⁻?[{SUPERSCRIPTS[:-1]}]{{1,3}}")
# An operator of a higher level binds tighter. `not` and a leading sign have their levels between these.
_LEVEL = {"or": 1, "and": 2, **dict.fromkeys(COMPARISONS, 4), "+": 5, "-": 5, "*": 6, "/": 6, "^": 8, "**": 8}
_NOT_LEVEL = 3
_SIGN_LEVEL = 7
# These take one argument, and then pairs.
_ODD_COUNT = ("if", "lookup", "interpolate")
_SAME = {
    "−": "-",
    "–": "-",
    "‑": "-",
    "·": "*",
    "⋅": "*",
    "×": "*",
    "÷": "/",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
}
_NORMAL = str.maketrans(_SAME | {"”": '"', "\u200b": "", "\ufeff": "", "\u00ad": ""})


class Parsed(NamedTuple):
    """A formula's tree, and what its reader should be warned of."""

    tree: Node
    # Symbols that were read as units although a parameter has the same name.
    shadowed: tuple[str, ...]


def is_name(text: str) -> bool:
    return bool(text) and f"_{text}".isidentifier() and bool(re.fullmatch(f"{_LETTER}+", text))


def parse(typed: Text, names: Container[str], notation: Notation) -> Parsed:
    """`names` tells a parameter from a unit in `10 mm / t`."""
    if len(typed) > LONGEST:
        raise refusal("formula_too_long", typed, most=LONGEST)
    text = re.sub(r"\s", " ", unicodedata.normalize("NFC", typed).translate(_NORMAL)).strip()
    if not text:
        raise refusal("empty_value", typed)
    if text.lstrip("+-.").lower() in ("nan", "inf", "infinity", "∞") and text not in names:
        raise refusal("not_finite", typed)
    parser = _Parser(text, typed, names, notation)
    tree = parser.expression(0)
    if parser.rest():
        raise parser.unexpected()
    return Parsed(tree, tuple(parser.shadowed))


class _Parser:
    """Goes through one formula from left to right, climbing the levels of its operators."""

    def __init__(self, text: str, typed: Text, names: Container[str], notation: Notation) -> None:
        self.text = text
        self.typed = typed
        self.names = names
        self.literals = LiteralReader(text, typed, names, notation)
        self.position = 0
        self.open_operands = 0
        self.open_expressions = 0
        self.comma_separates = False
        self.shadowed: list[str] = []

    def rest(self) -> str:
        """Skips spaces, and gives the start of what is still to be read."""
        while self.text.startswith(" ", self.position):
            self.position += 1
        return self.text[self.position : self.position + _QUOTED_CHARACTERS]

    def unexpected(self) -> InputError:
        rest = self.rest()
        if rest:
            return refusal("unexpected", self.typed, text=rest)
        return refusal("cut_short", self.typed)

    def take(self, *signs: str) -> bool:
        """Steps over the next character if it is one of `signs`."""
        if not self.rest().startswith(signs):
            return False
        self.position += 1
        return True

    def expression(self, least: int) -> Node:
        """Operators of level `least` and above. Chains are flat, so a long sum is not deep."""
        self.open_expressions += 1
        if self.open_operands > DEEPEST or self.open_expressions > _MOST_OPEN_EXPRESSIONS:
            raise refusal("too_deep", self.typed, most=DEEPEST)
        left = self.operand()
        operator = _OPERATOR.match(self.text, self.position)
        while operator and _LEVEL[operator[1]] >= least:
            level = _LEVEL[operator[1]]
            # An exponent may have a sign, and powers group from the right.
            right_level = _SIGN_LEVEL if level == _LEVEL["^"] else level + 1
            terms = [left]
            signs = []
            while operator and _LEVEL[operator[1]] == level:
                self.position = operator.end()
                signs.append(operator[1])
                terms.append(self.expression(right_level))
                operator = _OPERATOR.match(self.text, self.position)
            left = _joined(terms, signs)
        self.open_expressions -= 1
        return left

    def operand(self) -> Node:
        """An atom, with a sign or `not` before it, or raised digits after it."""
        self.open_operands += 1
        if self.take("+"):
            node = self.expression(_SIGN_LEVEL)
        elif self.take("-"):
            node = _negated(self.expression(_SIGN_LEVEL))
        elif re.match(r"not\b", self.rest()):
            self.position += len("not")
            node = Call("not", (self.expression(_NOT_LEVEL),))
        else:
            node = self.atom()
            raised = _RAISED.match(self.text, self.position)
            if raised:
                self.position = raised.end()
                node = Call("^", (node, constant(exponent_of(raised[0]))))
        self.open_operands -= 1
        return node

    def atom(self) -> Node:
        """A bracket, a number, a name or a call."""
        if self.take("("):
            node = self.expression(0)
            if not self.take(")"):
                raise self.unexpected()
            return node
        word = _NAME.match(self.text, self.position)
        start = START.match(self.text, self.position)
        if start and not (word and self._is_numeric_name(word[0])):
            literal = self.literals.read(start.end(), comma_separates=self.comma_separates)
            self.position = literal.end
            self.shadowed += literal.shadowed
            return literal.number
        if word is None:
            raise self.unexpected()
        name = word[0]
        self.position = word.end()
        if not self.rest().startswith("("):
            return Name("pi" if name == "π" else name)
        # In `boom.M(C)` and `passes(boom.yield)` the brackets hold names, and belong to the name.
        brackets = _RAW_ARGUMENTS.match(self.text, self.position)
        if brackets and ("." in name or name == "passes"):
            self.position = brackets.end()
            arguments = [part.strip() for part in re.split("[,;]", brackets[1])]
            return Name(f"{name}({','.join(arguments)})")
        return self.call(name)

    def _is_numeric_name(self, word: str) -> bool:
        """A part may be called `1`, so `1.F` can be its result."""
        owner, dot, member = word.partition(".")
        if dot:
            return owner in self.names and not re.match(r"[0-9]|[eE]([0-9]|$)", member)
        return word in self.names and not word[0].isdigit()

    def call(self, name: str) -> Node:
        """A function with its arguments, read from the opening bracket on."""
        if name not in FUNCTIONS:
            raise unknown("function", name, FUNCTIONS, self.typed)
        comma_separates_outside = self.comma_separates
        self.comma_separates = FUNCTIONS[name].most > 1 and not self._has_semicolons()
        self.position += 1
        arguments = [self.expression(0)]
        while self.take(",", ";"):
            arguments.append(self.expression(0))
        if not self.take(")"):
            raise self.unexpected()
        self.comma_separates = comma_separates_outside
        if not _count_suits(name, arguments):
            raise refusal("argument_count", self.typed, name=name, count=len(arguments))
        return Call(name, tuple(arguments))

    def _has_semicolons(self) -> bool:
        """Whether semicolons part the arguments in the bracket that opens here."""
        if ";" not in self.text:
            return False
        depth = 0
        for sign in re.finditer("[();]", self.text[self.position :]):
            if sign[0] == "(":
                depth += 1
            elif sign[0] == ")":
                depth -= 1
            elif depth == 1:
                return True
            if depth == 0:
                break
        return False


def _count_suits(name: str, arguments: list[Node]) -> bool:
    function = FUNCTIONS[name]
    count = len(arguments)
    if name in _ODD_COUNT and count % 2 == 0:
        return False
    # `max(1,5)` was meant as two numbers, even where it reads as one.
    if function.most > 1 and count == 1 and isinstance(arguments[0], Number):
        return False
    return function.least <= count <= function.most


def _negated(node: Node) -> Node:
    if isinstance(node, Number):
        return Number(-node.value, node.dimension, -node.magnitude, node.unit)
    return Sum((node,), (True,))


def _joined(terms: list[Node], signs: list[str]) -> Node:
    """One node for a chain of terms. `signs` stand between them, and are all of one level."""
    first = signs[0]
    if first in ("+", "-"):
        negative = [sign == "-" for sign in signs]
        return Sum(tuple(terms), (False, *negative))
    if first in ("*", "/"):
        inverse = [sign == "/" for sign in signs]
        return Product(tuple(terms), (False, *inverse))
    if first in COMPARISONS:
        return _compared(terms, signs)
    if first == "**":
        return Call("^", tuple(terms))
    return Call(first, tuple(terms))


def _compared(terms: list[Node], signs: list[str]) -> Node:
    """`a < b < c` is `a < b and b < c`."""
    comparisons = []
    for sign, sides in zip(signs, pairwise(terms), strict=True):
        comparisons.append(Call(sign, sides))
    if len(comparisons) == 1:
        return comparisons[0]
    return Call("and", tuple(comparisons))
