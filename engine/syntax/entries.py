"""The one reader of values, for model files, rule files, tables and `--set`."""

from collections.abc import Callable, Container, Iterator
from collections.abc import Mapping as AnyMapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError, Problems, Source, Text, refusal, unknown
from ..formulas.dimensions import DimensionOf, dimension_of, require
from ..formulas.evaluate import evaluate
from ..formulas.parser import parse
from ..formulas.tree import Node, Number, Product, names_in, walk
from ..quantities.dimensions import KINDS, NUMBER, Dimension
from ..quantities.numbers import Mark, Notation
from ..texts import Translated
from ..version import VERSION
from .document import Mapping
from .schema import FORMAT, ValueSchema
from .validation import scalar, validate

_MARKS: dict[str, Mark] = {"comma": "comma", "komma": "comma", "point": "point", "punkt": "point"}


@dataclass(frozen=True, slots=True)
class Entry:
    """A value as it was typed, and as it was understood."""

    text: Text
    tree: Node
    dimension: Dimension | None = None
    # True, or the reason for the assumption.
    assumed: bool | Translated = False
    title: Translated | None = None
    # A coordinate of a point that is found from its distances to others.
    constructed: bool = False


class Names:
    """The names that a formula may use, with their dimensions."""

    def __init__(self, dimensions: AnyMapping[str, Dimension | None], what: str = "parameter") -> None:
        self.dimensions, self.what = dimensions, what
        self.used: set[str] = set()
        # Where each was given its value.
        self.given: dict[str, Entry] = {}

    def __contains__(self, name: object) -> bool:
        return name in self.dimensions

    def __iter__(self) -> Iterator[str]:
        return iter(self.dimensions)

    def dimension(self, name: str, typed: Text) -> Dimension | None:
        if name not in self.dimensions:
            raise unknown(self.what, name, self.dimensions, typed)
        self.used.add(name)
        return self.dimensions[name]

    def lookup(self, typed: Text) -> DimensionOf:
        return lambda name: self.dimension(name, typed)


NO_NAMES = Names({})


def unwrap(node: Any, name: str) -> ValueSchema:
    """`8 mm` and `{value: 8 mm, assumed: true}` alike."""
    return (
        validate(ValueSchema, node, name)
        if isinstance(node, Mapping)
        else ValueSchema.model_construct(value=node)
    )


class Reader:
    def __init__(self, problems: Problems) -> None:
        self.problems = problems
        self.notations: dict[Source, Notation] = {}
        self._plain: dict[str, Node] = {}

    def open(self, document: Mapping) -> None:
        """Takes note of a file's format and decimal mark."""
        version = document.get("format")
        if isinstance(version, Text) and version.strip() != str(FORMAT):
            if version.replace(".", "", 1).isdecimal() and float(version) > FORMAT:
                raise refusal("newer_format", version, version=version, known=FORMAT, program=VERSION)
            self.problems.add(refusal("bad_format", version, known=FORMAT))
        with self.problems:
            self.notation(document.place.source).declared = decimal_mark(document.get("decimal"))

    def notation(self, source: Source) -> Notation:
        return self.notations.get(source) or self.notations.setdefault(source, Notation())

    def settle(self) -> None:
        commas = [source.name for source, each in self.notations.items() if each.first_comma is not None]
        for notation in self.notations.values():
            with self.problems:
                notation.settle()
                for typed, digits in notation.doubtful_points if commas else ():
                    self.problems.warn("point_beside_commas", typed, number=digits, other=commas[0])

    def parse(self, typed: Text, names: Container[str]) -> Node:
        if known := self._plain.get(typed):
            return known
        tree, shadowed = parse(typed, names, self.notation(typed.place.source))
        for symbol in shadowed:
            self.problems.warn("read_as_unit", typed, name=symbol)
        if "mN" in typed and any(isinstance(n, Number) and "mN" in n.unit for n in walk(tree)):
            self.problems.warn("millinewton", typed)
        elif isinstance(tree, Number) and tree.unit in ("", "mm", "N") and typed.rstrip(" mN").isdecimal():
            self._plain[typed] = tree
        return tree

    def formula(self, typed: Text, names: Names, wanted: Dimension | None = None) -> Entry:
        tree = self.parse(typed, names)
        return Entry(typed, tree, self.check(tree, typed, names, wanted))

    def check(self, tree: Node, typed: Text, names: Names, wanted: Dimension | None) -> Dimension | None:
        names.used.update(names_in(tree))
        found = dimension_of(tree, names.lookup(typed), typed)
        try:
            require(found, wanted, typed)
        except InputError:
            # Where a field holds just a parameter, the slip is more likely in the parameter's line.
            if origin := names.given.get(typed.strip("+-− ")):
                with self.problems:
                    require(found, wanted, origin.text)
            raise
        if found == KINDS["power"] and isinstance(tree, Product) and "pi" not in names_in(tree):
            kinds = [dimension_of(term, names.lookup(typed), typed) for term in tree.terms]
            if KINDS["speed"] in kinds and KINDS["moment"] in kinds and NUMBER not in kinds:
                self.problems.warn("power_without_pi", typed)
        return wanted or found

    def entry(self, node: Any, name: str, names: Names, wanted: Dimension | None = None) -> Entry:
        if isinstance(node, Text):
            return self.formula(node, names, wanted)
        spec = unwrap(node, name)
        plain = self.formula(scalar(spec.value, name), names, wanted)
        return Entry(plain.text, plain.tree, plain.dimension, spec.assumed, spec.title)

    def unreadable(self, typed: Text) -> Entry:
        """Stands in for a value whose error is already noted, so that no second error follows."""
        return Entry(typed, Number(np.nan, None))

    def constant(self, typed: Text, wanted: Dimension | None) -> float:
        return fixed_value(self.formula(typed, NO_NAMES, wanted))


def fixed_value(entry: Entry, lookup: Callable[[str], float] = lambda _: np.nan) -> float:
    with np.errstate(all="ignore"):
        value = float(evaluate(entry.tree, lookup))
    if not np.isfinite(value):
        raise refusal("not_finite", entry.text)
    return value


def decimal_mark(node: object) -> Mark | None:
    if not isinstance(node, Text):
        return None
    if node.lower() not in _MARKS:
        raise unknown("choice", node, ("comma", "point"))
    return _MARKS[node.lower()]
