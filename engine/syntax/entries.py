"""The one reader of values, for model files, rule files, tables and `--set`."""

from collections.abc import Callable, Container, Iterator
from collections.abc import Mapping as AnyMapping
from dataclasses import dataclass

import numpy as np

from ..errors import InputError, Problems, Source, Text, refusal, unknown
from ..formulas.dimensions import DimensionOf, dimension_of, require
from ..formulas.evaluate import evaluate, nothing_known
from ..formulas.parser import parse
from ..formulas.tree import Node, Number, names_in, walk
from ..quantities.dimensions import Dimension
from ..quantities.numbers import Mark, Notation
from ..texts import Translated
from ..version import VERSION
from .accounts import Account
from .document import Mapping
from .schema import FORMATS, ValueSchema
from .turns import in_turns, slips_of_two_pi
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
        self.dimensions = dimensions
        self.what = what
        self.used: set[str] = set()
        # Where each was given its value.
        self.given: dict[str, Entry] = {}

    def __contains__(self, name: object) -> bool:
        return name in self.dimensions

    def __iter__(self) -> Iterator[str]:
        return iter(self.dimensions)

    def dimension(self, name: str, typed: Text) -> Dimension | None:
        """The name's dimension. From then on the name counts as used."""
        if name not in self.dimensions:
            raise unknown(self.what, name, self.dimensions, typed)
        self.used.add(name)
        return self.dimensions[name]

    def lookup(self, typed: Text) -> DimensionOf:
        """The dimensions for one formula, to which any error points."""

        def dimension(name: str) -> Dimension | None:
            return self.dimension(name, typed)

        return dimension


NO_NAMES = Names({})


def unwrap(node: object, name: str) -> ValueSchema:
    """`8 mm` and `{value: 8 mm, assumed: true}` alike."""
    if isinstance(node, Mapping):
        return validate(ValueSchema, node, name)
    return ValueSchema.model_construct(value=node)


class Reader:
    """Reads the values of one model, and keeps track of the decimal mark in each of its files."""

    def __init__(self, problems: Problems) -> None:
        self.problems = problems
        self.notations: dict[Source, Notation] = {}
        # What was read of each table.
        self.tables: list[Account] = []
        # Large models repeat the same few numbers, which are parsed only once.
        self._whole_numbers: dict[str, Node] = {}

    def open(self, document: Mapping) -> None:
        """Takes note of a file's format and decimal mark."""
        version = document.get("format")
        if isinstance(version, Text) and version.strip() not in map(str, FORMATS):
            newest = FORMATS[-1]
            if version.replace(".", "", 1).isdecimal() and float(version) > newest:
                raise refusal("newer_format", version, version=version, known=newest, program=VERSION)
            self.problems.add(refusal("bad_format", version, known=newest))
        with self.problems:
            self.notation(document.place.source).declared = decimal_mark(document.get("decimal"))

    def notation(self, source: Source) -> Notation:
        notation = self.notations.get(source)
        if notation is None:
            notation = Notation()
            self.notations[source] = notation
        return notation

    def settle(self) -> None:
        """Once all is read: `1.250` is an error in a file with decimal commas, and doubtful beside one."""
        with_commas = []
        for source, notation in self.notations.items():
            if notation.first_comma is not None:
                with_commas.append(source.name)
        if not with_commas:
            return
        for notation in self.notations.values():
            with self.problems:
                notation.settle()
                for typed, digits in notation.doubtful_points:
                    self.problems.warn("point_beside_commas", typed, number=digits, other=with_commas[0])

    def parse(self, typed: Text, names: Container[str]) -> Node:
        """The formula's tree, with a warning for each unit that may be a slip."""
        known = self._whole_numbers.get(typed)
        if known is not None:
            return known
        tree, shadowed = parse(typed, names, self.notation(typed.place.source))
        for symbol in shadowed:
            self.problems.warn("read_as_unit", typed, name=symbol)
        if "mN" in typed and _has_millinewtons(tree):
            self.problems.warn("millinewton", typed)
        elif _is_whole_number(tree, typed):
            self._whole_numbers[typed] = tree
        return tree

    def formula(self, typed: Text, names: Names, wanted: Dimension | None = None) -> Entry:
        tree = in_turns(self.parse(typed, names), typed, names.lookup(typed), wanted)
        return Entry(typed, tree, self.check(tree, typed, names, wanted))

    def check(self, tree: Node, typed: Text, names: Names, wanted: Dimension | None) -> Dimension | None:
        """Refuses a formula of another kind than `wanted`. Gives `wanted`, or else its own dimension."""
        names.used.update(names_in(tree))
        found = dimension_of(tree, names.lookup(typed), typed)
        try:
            require(found, wanted, typed)
        except InputError:
            # Where a field holds just a parameter, the slip is more likely in the parameter's line.
            origin = names.given.get(typed.strip("+-− "))
            if origin is not None:
                with self.problems:
                    require(found, wanted, origin.text)
            raise
        self.problems.warnings += slips_of_two_pi(tree, typed, names.lookup(typed))
        if wanted is None:
            return found
        return wanted

    def entry(self, node: object, name: str, names: Names, wanted: Dimension | None = None) -> Entry:
        """The value of the key `name`, in its short or its long form."""
        if isinstance(node, Text):
            return self.formula(node, names, wanted)
        spec = unwrap(node, name)
        plain = self.formula(scalar(spec.value, name), names, wanted)
        return Entry(plain.text, plain.tree, plain.dimension, spec.assumed, spec.title)

    def unreadable(self, typed: Text) -> Entry:
        """Stands in for a value whose error is already noted, so that no second error follows."""
        return Entry(typed, Number(np.nan, None))

    def constant(self, typed: Text, wanted: Dimension | None) -> float:
        """The value, in N, mm, s and rad, of a formula without names."""
        return fixed_value(self.formula(typed, NO_NAMES, wanted))


def _has_millinewtons(tree: Node) -> bool:
    return any(isinstance(node, Number) and "mN" in node.unit for node in walk(tree))


def _is_whole_number(tree: Node, typed: Text) -> bool:
    """Such as `12 mm`, which reads the same whatever the decimal mark and the names."""
    return isinstance(tree, Number) and tree.unit in ("", "mm", "N") and typed.rstrip(" mN").isdecimal()


def fixed_value(entry: Entry, lookup: Callable[[str], float] = nothing_known) -> float:
    """The entry's value in N, mm, s and rad, which must be finite."""
    with np.errstate(all="ignore"):
        value = float(evaluate(entry.tree, lookup))
    if not np.isfinite(value):
        raise refusal("not_finite", entry.text)
    return value


def decimal_mark(node: object) -> Mark | None:
    """What the value of a key `decimal` declares, if there is one."""
    if not isinstance(node, Text):
        return None
    if node.lower() not in _MARKS:
        raise unknown("choice", node, ("comma", "point"))
    return _MARKS[node.lower()]
