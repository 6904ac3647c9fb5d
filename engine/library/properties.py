"""A material's property as a table by size, and tables that are worked out from others."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from ..formulas.evaluate import evaluate, nothing_known
from ..formulas.tree import Call, Name, Node, Number, constant, names_in, substitute
from ..quantities.dimensions import LENGTH, Dimension
from ..syntax.entries import Entry
from ..texts import Translated

# A material's formulas run inside a component, where this marks a parameter of the model.
MODEL_PREFIX = "$"

# Where a band ends: a size in mm, and whether that size still belongs to it.
Limit = tuple[float, bool]


@dataclass(frozen=True)
class Band:
    """A property's value for the sizes up to a limit in mm. Without an entry, it is unknown there."""

    up_to: float
    entry: Entry | None
    inclusive: bool = True

    @property
    def limit(self) -> Limit:
        return self.up_to, self.inclusive

    def tree(self) -> Node:
        if self.entry is None:
            return constant(math.nan)
        return _in_model(self.entry.tree)

    def covers(self, size: Node) -> Node:
        """The condition that a size is within the limit."""
        comparison = "<=" if self.inclusive else "<"
        return Call(comparison, (size, constant(self.up_to, LENGTH)))


@dataclass(frozen=True)
class Property:
    """A strength, a modulus or a density, in bands from the smallest size up."""

    bands: tuple[Band, ...]
    source: Translated | None

    @property
    def by_size(self) -> bool:
        return math.isfinite(self.bands[0].up_to)

    def entries(self) -> Iterator[Entry]:
        for band in self.bands:
            if band.entry:
                yield band.entry

    def first(self) -> float:
        """The value for the smallest size, where that is a plain number; otherwise 0."""
        entry = next(self.entries(), None)
        if entry and isinstance(entry.tree, Number):
            return entry.tree.value
        return 0.0

    def tree(self, size: Node) -> Node:
        """Outside the table, and where the table has a gap, the value is undefined."""
        if not self.by_size:
            return self.bands[0].tree()
        terms: list[Node] = []
        for band in self.bands:
            terms += [band.covers(size), band.tree()]
        return Call("if", (*terms, constant(math.nan)))

    def entry_at(self, limit: Limit) -> Entry | None:
        """The value for the greatest sizes within a limit."""
        for band in self.bands:
            if limit <= band.limit:
                return band.entry
        return None

    def up_to_any_size(self) -> "Property":
        """With its last band open-ended. This is for ratios and bounds, never for a strength that counts."""
        last = Band(math.inf, self.bands[-1].entry)
        return replace(self, bands=(*self.bands[:-1], last))


def _in_model(tree: Node) -> Node:
    """The formula with its names marked as parameters of the model."""
    marked: dict[str, Node] = {}
    for name in names_in(tree):
        if name != "pi":
            marked[name] = Name(MODEL_PREFIX + name)
    return substitute(tree, marked)


def combined(formula: Callable[..., Node], dimension: Dimension, *tables: Property) -> Property:
    """A formula of several tables, band by band. It is unknown where one of them is.

    Plain numbers give a plain number. Texts and source are those of the first table.
    """
    limits: set[Limit] = set()
    for table in tables:
        limits.update(band.limit for band in table.bands)
    bands: list[Band] = []
    for up_to, inclusive in sorted(limits):
        entry = _worked_out(formula, dimension, [table.entry_at((up_to, inclusive)) for table in tables])
        if bands and _are_alike(bands[-1].entry, entry):
            bands.pop()
        bands.append(Band(up_to, entry, inclusive))
    return Property(tuple(bands), tables[0].source)


def _worked_out(
    formula: Callable[..., Node], dimension: Dimension, entries: list[Entry | None]
) -> Entry | None:
    known = [entry for entry in entries if entry]
    if len(known) < len(entries):
        return None
    tree = formula(*(entry.tree for entry in known))
    if not names_in(tree):
        tree = constant(float(evaluate(tree, nothing_known)), dimension)
    return replace(known[0], tree=tree, dimension=dimension)


def _are_alike(one: Entry | None, other: Entry | None) -> bool:
    if one is None or other is None:
        return one is other
    if isinstance(one.tree, Number) and isinstance(other.tree, Number):
        return one.tree.value == other.tree.value
    return one.tree == other.tree


def have_same_values(one: Property, other: Property) -> bool:
    """At every size, however the two are divided into bands."""
    for band in (*one.bands, *other.bands):
        if not _are_alike(one.entry_at(band.limit), other.entry_at(band.limit)):
            return False
    return True
