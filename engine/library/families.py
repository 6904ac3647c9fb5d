"""A form is a component type with its options, section and catalogue entries filled in.

Components of one form differ in numbers only, so they are evaluated together, as arrays.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

from ..formulas.functions import ALONG
from ..formulas.tree import Call, Name, Node, Number, constant, names_in, rewrite, substitute
from ..quantities.dimensions import LENGTH, TRUTH, Dimension
from ..texts import Translated
from .library import Library, combined
from .materials import GROUPS, Material
from .rules import Rule
from .threads import Thread
from .types import SAFETIES, ComponentType, Condition, Definitions, Omission, Section

Choice = str | Material | Thread
Origin = Literal["formula", "default", "catalogue"]
_REDUCERS = ("sum", "min", "max")


@dataclass(frozen=True)
class FormKey:
    type: ComponentType
    section: Section | None
    given: frozenset[str]
    lengths: tuple[tuple[str, int], ...]
    choices: tuple[tuple[str, Choice], ...]
    spatial: bool = False
    cyclic: bool = False


@dataclass(frozen=True)
class Definition:
    tree: Node
    origin: Origin = "formula"


@dataclass(eq=False)
class Form:
    """Filled by `build_form`, and not changed after."""

    type: ComponentType
    section: Section | None
    declared: Definitions
    choices: dict[str, Choice]
    given: frozenset[str]
    lengths: dict[str, int]
    dimensions: dict[str, Dimension | None]
    titles: dict[str, Translated]
    spatial: bool
    cyclic: bool
    definitions: dict[str, Definition] = field(default_factory=dict)
    requires: tuple[Condition, ...] = ()
    omissions: tuple[Omission, ...] = ()
    rules: tuple[Rule, ...] = ()
    # The names whose value differs from place to place within the part.
    local: frozenset[str] = frozenset()
    _sources: dict[int, tuple[Node, set[str]]] = field(default_factory=dict, init=False)

    def is_flat(self, parameter: str) -> bool:
        return self.declared.parameters[parameter].spec.flat or bool(self.section and self.section.flat)

    def has(self, name: str) -> bool:
        """Whether a name has a value here: an optional entry that was left out has none."""
        return (
            name in self.given
            or name in self.definitions
            or name in self.choices
            or name in self.lengths
            or name in self.type.results
            or name in self.type.point_results
        )

    def sources(self, tree: Node) -> set[str]:
        """Every name that a formula rests on, through all the formulas between."""
        if known := self._sources.get(id(tree)):
            return known[1]
        found: set[str] = set()
        self._sources[id(tree)] = (tree, found)
        pending = names_in(tree)
        while pending:
            name = pending.pop()
            if name not in found and name in self.definitions:
                pending += names_in(self.definitions[name].tree)
            found.add(name)
        return found

    def is_local(self, tree: Node) -> bool:
        return not self.local.isdisjoint(names_in(tree, ALONG))


def build_form(key: FormKey, library: Library, rules: Iterable[Rule]) -> Form:
    declared = key.type.definitions
    if key.section and not key.type.section:
        declared = combined(declared, key.section.definitions)
    form = Form(
        key.type,
        key.section,
        declared,
        dict(key.choices),
        key.given,
        dict(key.lengths),
        dict(declared.dimensions),
        dict(declared.titles),
        key.spatial,
        key.cyclic,
    )
    general = {f"S_{name}": Definition(constant(value), "default") for name, value in SAFETIES.items()}
    general |= {
        name: Definition(p.default, "default") for name, p in declared.parameters.items() if p.default
    }
    general |= {name: Definition(entry.tree) for name, entry in declared.formulas.items()}
    general["K_A"] = Definition(constant(1.0), "default")
    for name, choice in key.choices:
        general |= _of_choice(form, name, choice, library)
    form.definitions = {name: value for name, value in general.items() if name not in key.given}
    _Specialiser(form).apply([_adopted(rule, form) for rule in rules])
    return form


def _adopted(rule: Rule, form: Form) -> Rule:
    """A rule's steps become formulas of the form, as `rule:step`, which can hide no other name."""
    renamed: dict[str, Node] = {}
    for name, entry in rule.steps.items():
        key = f"{rule.id}:{name}"
        form.definitions[key] = Definition(substitute(entry.tree, renamed))
        form.dimensions[key] = entry.dimension
        if entry.title:
            form.titles[key] = entry.title
        renamed[name] = Name(key)
    return _with_trees(
        replace(rule, valid=tuple(replace(each, tree=substitute(each.tree, renamed)) for each in rule.valid)),
        lambda tree: substitute(tree, renamed),
    )


def _with_trees(rule: Rule, change: Callable[[Node], Node]) -> Rule:
    when, safety = (tree and change(tree) for tree in (rule.when, rule.safety))
    return replace(rule, when=when, demand=change(rule.demand), limit=change(rule.limit), safety=safety)


def _local_names(form: Form) -> frozenset[str]:
    uses = {name: names_in(each.tree, ALONG) for name, each in form.definitions.items()}
    local = set(form.type.point_results)
    while grown := {name for name, used in uses.items() if name not in local and not local.isdisjoint(used)}:
        local |= grown
    return frozenset(local)


def _of_choice(form: Form, name: str, choice: Choice, library: Library) -> dict[str, Definition]:
    if isinstance(choice, Material):
        size = form.declared.parameters[name].size or constant(float("nan"), LENGTH)
        properties = choice.properties(form.is_flat(name))
        extra: dict[str, Node] = {group: _truth(choice.group == group) for group in GROUPS}
        extra |= {
            f"{key}_ref": choice.round[key].tree(constant(16.0, LENGTH))
            for key in ("Re", "Rm")
            if key in choice.round
        }
        return {f"{name}.{key}": Definition(tree, "catalogue") for key, tree in extra.items()} | {
            f"{name}.{key}": Definition(value.tree(size), "catalogue") for key, value in properties.items()
        }
    if isinstance(choice, Thread):
        profile = library.profiles[choice.profile]
        inside: dict[str, Node] = {key: Name(f"{name}.{key}") for key in profile.dimensions}
        sizes = {"d": choice.d, "P": choice.pitch, "starts": float(choice.starts)}
        form.titles |= {f"{name}.{key}": title for key, title in profile.titles.items()}
        return {f"{name}.{key}": Definition(constant(value), "catalogue") for key, value in sizes.items()} | {
            f"{name}.{key}": Definition(substitute(entry.tree, inside))
            for key, entry in profile.formulas.items()
        }
    return {}


def _truth(value: bool) -> Number:
    return constant(float(value), TRUTH)


def _is(node: Node | None, value: bool) -> bool:
    return isinstance(node, Number) and node.value == value


class _Specialiser:
    """Settles options and `given()`, and writes lists out, so that only arithmetic is left."""

    def __init__(self, form: Form) -> None:
        self.form = form
        self.lengths = dict(form.lengths)
        # What is the same all along the part has no extreme to look for.
        self.even = (form.definitions.keys() | form.given) - _local_names(form)

    def apply(self, rules: Iterable[Rule]) -> None:
        form = self.form
        settled = {
            name: replace(each, tree=self.settle(each.tree)) for name, each in form.definitions.items()
        }
        while grown := {
            n: k for n, d in settled.items() if n not in self.lengths and (k := self.length(d.tree))
        }:
            self.lengths |= grown
        form.definitions = {}
        for name, definition in settled.items():
            for item, tree in self.items(name, definition.tree).items():
                form.definitions[item] = replace(definition, tree=tree)
        for name, length in self.lengths.items():
            for item in (f"{name}_{index + 1}" for index in range(length)):
                form.dimensions[item] = form.dimensions[name]
                if name in form.titles:
                    form.titles[item] = form.titles[name]
        form.requires = self.conditions(form.declared.requires)
        omissions = (
            replace(each, when=each.when and self.tree(each.when)) for each in form.declared.omissions
        )
        form.omissions = tuple(each for each in omissions if not _is(each.when, False))
        form.local = _local_names(form)
        bound = (self.rule(rule) for rule in rules)
        form.rules = tuple(rule for rule in bound if not _is(rule.when, False))

    def rule(self, rule: Rule) -> Rule:
        bound = _with_trees(rule, self.tree)
        demand = Call("highest", (bound.demand,)) if self.form.is_local(bound.demand) else bound.demand
        return replace(bound, demand=demand, valid=self.conditions(self.form.declared.valid + rule.valid))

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
            choice = self.form.choices.get(owner)
            if node.name in ("spatial", "cyclic"):
                return _truth(getattr(self.form, node.name))
            return _truth(choice == option) if isinstance(choice, str) else None
        if not isinstance(node, Call):
            return None
        if node.function == "given":
            return _truth(all(self.form.has(name) for name in names_in(node)))
        if (
            node.function in ("highest", "lowest")
            and isinstance(node.terms[0], Name)
            and node.terms[0].name in self.even
        ):
            return node.terms[0]
        if node.function == "entered":
            return _truth(self.form.given.issuperset(names_in(node)))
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
    return isinstance(node, Call) and len(node.terms) == 1 and node.function in (*_REDUCERS, "length_of")
