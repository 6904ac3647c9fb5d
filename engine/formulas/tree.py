"""The syntax tree of a formula."""

from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass

from ..quantities.dimensions import NUMBER, Dimension


@dataclass(frozen=True, slots=True)
class Number:
    """A number with its unit. `value` is in N, mm, s and rad."""

    value: float
    # None for a bare 0, which suits every kind.
    dimension: Dimension | None = NUMBER
    # As written, for printing: the number and its unit.
    magnitude: float = 0.0
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Name:
    """`F`, `boom.sigma_max` or `boom.M(C)`."""

    name: str


@dataclass(frozen=True, slots=True)
class Sum:
    """A chain of terms, each added or, where `negative` says so, subtracted."""

    terms: tuple["Node", ...]
    negative: tuple[bool, ...]


@dataclass(frozen=True, slots=True)
class Product:
    """A chain of terms, each a factor or, where `inverse` says so, a divisor."""

    terms: tuple["Node", ...]
    inverse: tuple[bool, ...]


@dataclass(frozen=True, slots=True)
class Call:
    """A function, a power, a comparison or a logical operator."""

    function: str
    terms: tuple["Node", ...]


Leaf = Number | Name
Node = Leaf | Sum | Product | Call


def constant(value: float, dimension: Dimension | None = NUMBER) -> Number:
    return Number(value, dimension, value)


def walk(node: Node, closed: Container[str] = ()) -> Iterator[Node]:
    """Every node, but not the arguments of the functions in `closed`."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        if isinstance(current, Leaf):
            continue
        if isinstance(current, Call) and current.function in closed:
            continue
        pending.extend(reversed(current.terms))


def names_in(node: Node, closed: Container[str] = ()) -> list[str]:
    """The names that a formula uses, in reading order."""
    if isinstance(node, Number):
        return []
    names = [part.name for part in walk(node, closed) if isinstance(part, Name)]
    return list(dict.fromkeys(names))


def rewrite(node: Node, change: Callable[[Node], Node | None]) -> Node:
    """The tree with each node that `change` answers for replaced, outermost first. The rest is shared."""
    changed = change(node)
    if changed is not None:
        return changed
    if isinstance(node, Leaf):
        return node
    terms = []
    is_same = True
    for term in node.terms:
        terms.append(rewrite(term, change))
        is_same = is_same and terms[-1] is term
    if is_same:
        return node
    if isinstance(node, Call):
        return Call(node.function, tuple(terms))
    if isinstance(node, Sum):
        return Sum(tuple(terms), node.negative)
    return Product(tuple(terms), node.inverse)


def substitute(node: Node, replacements: dict[str, Node]) -> Node:
    """The tree with formulas in place of names."""
    if not replacements:
        return node

    def replacement(part: Node) -> Node | None:
        if isinstance(part, Name):
            return replacements.get(part.name)
        return None

    return rewrite(node, replacement)
