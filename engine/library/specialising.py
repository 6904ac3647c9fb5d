"""Fits the formulas of a type and its rules to one family, so that only arithmetic is left."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from ..errors import refusal
from ..formulas.functions import ALONG
from ..formulas.tree import Call, Name, Node, Number, constant, names_in, rewrite, substitute
from ..quantities.dimensions import LENGTH, TRUTH
from .catalogues import Definition
from .definitions import Condition, Definitions
from .families import Family, FamilyKey
from .hiding import moved_in
from .rules import Rule
from .types import FACTORS, Section

_REDUCERS = ("sum", "min", "max", "length_of")


def build_family(key: FamilyKey, rules: Iterable[Rule]) -> Family:
    section, declared, hidden = _with_section(key)
    family = Family(
        key.type,
        section,
        declared,
        hidden,
        dict(key.choices),
        key.given,
        dict(key.lengths),
        dict(declared.dimensions),
        dict(declared.titles),
        key.rings,
        key.spatial,
        key.cyclic,
    )
    for name, definition in _definitions(family).items():
        if name not in key.given:
            family.definitions[name] = definition
        if definition.title:
            family.titles[name] = definition.title
    _Specialiser(family).apply([_adopted(rule, family) for rule in rules])
    return family


def _with_section(key: FamilyKey) -> tuple[Section | None, Definitions, frozenset[str]]:
    """The section, its definitions together with the type's, and the names that either has for itself."""
    of = key.type
    if key.section is None or of.section:
        return of.section, of.definitions, of.hidden
    beside, section = of.beside(key.section), key.section.making_room_for(of.hidden)
    return section, of.definitions.making_room_for(beside).plus(section.definitions), of.hidden | beside


def _definitions(family: Family) -> dict[str, Definition]:
    """Of all names that can have a formula. Later ones win."""
    found = {family.key(name): Definition(constant(value), "default") for name, value in FACTORS.items()}
    for name, parameter in family.declared.parameters.items():
        if parameter.default:
            found[name] = Definition(parameter.default, "default")
    for name, entry in family.declared.formulas.items():
        found[name] = Definition(entry.tree)
    for name, choice in family.choices.items():
        if not isinstance(choice, str):
            size = family.declared.parameters[name].size or constant(float("nan"), LENGTH)
            found |= choice.definitions(name, size, family.is_flat(name))
    return found


def _adopted(rule: Rule, family: Family) -> Rule:
    """A rule's steps become formulas of the family, as `rule:step`, which can hide no other name.

    Its other names mean what they do in the type that it was written for.
    """
    hidden = family.hidden
    for type_name in family.type.lineage:
        hidden -= rule.own_names.get(type_name, frozenset())
    steps: dict[str, Node] = {}

    def fitted(tree: Node) -> Node:
        return moved_in(substitute(tree, steps), hidden)

    for name, entry in rule.steps.items():
        key = f"{rule.id}:{name}"
        family.definitions[key] = Definition(fitted(entry.tree))
        family.dimensions[key] = entry.dimension
        if entry.title:
            family.titles[key] = entry.title
        steps[name] = Name(key)
    valid = tuple(replace(each, tree=fitted(each.tree)) for each in rule.valid)
    return _with_trees(replace(rule, valid=valid), fitted)


def _with_trees(rule: Rule, change: Callable[[Node], Node]) -> Rule:
    when, safety = (tree and change(tree) for tree in (rule.when, rule.safety))
    return replace(rule, when=when, demand=change(rule.demand), limit=change(rule.limit), safety=safety)


def _local_names(family: Family) -> frozenset[str]:
    uses = {name: names_in(each.tree, ALONG) for name, each in family.definitions.items()}
    local = set(family.type.point_results)
    while grown := {name for name, used in uses.items() if name not in local and not local.isdisjoint(used)}:
        local |= grown
    return frozenset(local)


def _truth(value: bool) -> Number:
    return constant(float(value), TRUTH)


def _is(node: Node | None, value: bool) -> bool:
    return isinstance(node, Number) and node.value == value


class _Specialiser:
    """Settles options and `given()`, and writes lists out, so that only arithmetic is left."""

    def __init__(self, family: Family) -> None:
        self.family = family
        self.lengths = dict(family.lengths)
        self.flags = {family.key("spatial"): family.spatial, family.key("cyclic"): family.cyclic}
        # What is the same all along the part has no extreme to look for.
        self.even = (family.definitions.keys() | family.given) - _local_names(family)

    def apply(self, rules: Iterable[Rule]) -> None:
        family = self.family
        settled = {
            name: each._replace(tree=self.settle(each.tree)) for name, each in family.definitions.items()
        }
        while grown := {
            n: k for n, d in settled.items() if n not in self.lengths and (k := self.length(d.tree))
        }:
            self.lengths |= grown
        family.definitions = {}
        for name, definition in settled.items():
            for item, tree in self.items(name, definition.tree).items():
                family.definitions[item] = definition._replace(tree=tree)
        for name, length in self.lengths.items():
            for item in (f"{name}_{index + 1}" for index in range(length)):
                if item in family.declared.names:
                    raise refusal(
                        "list_item_name", family.type.name, name=item, items=name, type=family.type.name
                    )
                family.dimensions[item] = family.dimensions[name]
                if name in family.titles:
                    family.titles[item] = family.titles[name]
        family.requires = self.conditions(family.declared.requires)
        omissions = (
            replace(each, when=each.when and self.tree(each.when)) for each in family.declared.omissions
        )
        family.omissions = tuple(each for each in omissions if not _is(each.when, False))
        family.local = _local_names(family)
        bound = (self.rule(rule) for rule in rules)
        family.rules = tuple(rule for rule in bound if not _is(rule.when, False))

    def rule(self, rule: Rule) -> Rule:
        bound = _with_trees(rule, self.tree)
        demand = Call("highest", (bound.demand,)) if self.family.is_local(bound.demand) else bound.demand
        return replace(bound, demand=demand, valid=self.conditions(self.family.declared.valid + rule.valid))

    def conditions(self, conditions: Iterable[Condition]) -> tuple[Condition, ...]:
        found = []
        for condition in conditions:
            trees = self.items("", self.settle(condition.tree)).values()
            found += [replace(condition, tree=tree) for tree in trees if not _is(tree, True)]
        return tuple(found)

    def tree(self, node: Node) -> Node:
        return self.written_out(self.settle(node), None)

    def settle(self, node: Node) -> Node:
        return rewrite(node, self._settled)

    def _settled(self, node: Node) -> Node | None:
        if isinstance(node, Name):
            owner, _, option = node.name.partition(".")
            choice = self.family.choices.get(owner)
            if node.name in self.flags:
                return _truth(self.flags[node.name])
            return _truth(choice == option) if isinstance(choice, str) else None
        if not isinstance(node, Call):
            return None
        if node.function == "given":
            return _truth(all(self.family.has(name) for name in names_in(node)))
        if (
            node.function in ("highest", "lowest")
            and isinstance(node.terms[0], Name)
            and node.terms[0].name in self.even
        ):
            return node.terms[0]
        if node.function == "entered":
            return _truth(self.family.given.issuperset(names_in(node)))
        if node.function not in ("if", "and", "or", "not"):
            return None
        terms = [self.settle(term) for term in node.terms]
        if node.function == "not":
            return _truth(_is(terms[0], False)) if isinstance(terms[0], Number) else Call("not", (terms[0],))
        if node.function == "if":
            kept: list[Node] = []
            for condition, value in zip(terms[::2], terms[1::2], strict=False):
                if _is(condition, True):
                    terms[-1] = value
                    break
                kept += [] if _is(condition, False) else [condition, value]
            return Call("if", (*kept, terms[-1])) if kept else terms[-1]
        decisive = node.function == "or"
        if any(_is(term, decisive) for term in terms):
            return _truth(decisive)
        kept = [term for term in terms if not _is(term, not decisive)]
        return (
            Call(node.function, tuple(kept)) if len(kept) > 1 else kept[0] if kept else _truth(not decisive)
        )

    def length(self, node: Node) -> int:
        """How many values a formula has because it uses a list; 0 for a single value."""
        if not self.lengths or isinstance(node, Number) or _reduces(node):
            return 0
        if isinstance(node, Name):
            return self.lengths.get(node.name, 0)
        return max(self.length(term) for term in node.terms)

    def items(self, name: str, node: Node) -> dict[str, Node]:
        length = self.length(node)
        if not length:
            return {name: self.written_out(node, None)}
        return {f"{name}_{index + 1}": self.written_out(node, index) for index in range(length)}

    def written_out(self, node: Node, index: int | None) -> Node:
        def change(part: Node) -> Node | None:
            if isinstance(part, Name) and part.name in self.lengths and index is not None:
                return Name(f"{part.name}_{index + 1}")
            if isinstance(part, Call) and _reduces(part):
                each = tuple(self.items("", part.terms[0]).values())
                return (
                    constant(float(len(each))) if part.function == "length_of" else Call(part.function, each)
                )
            return None

        return rewrite(node, change)


def _reduces(node: Node) -> bool:
    return isinstance(node, Call) and len(node.terms) == 1 and node.function in _REDUCERS
