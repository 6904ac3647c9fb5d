"""Gathers a model's own materials, component types and rules, inline or from files beside it."""

from collections.abc import Callable
from pathlib import PurePath
from typing import Any

from ...errors import Text, refusal, unknown
from ...library.library import Library, read_library_file
from ...library.released import is_released_rule
from ...library.rules import RuleSet
from ...library.schema import LibrarySchema
from ...syntax.document import Mapping
from ...syntax.entries import Names, Reader
from .schema import DEFAULT_RULE_SETS, ModelSchema

OWN_RULES = "model"


class Knowledge:
    """Its `library` is a copy of `base`, with all that the model adds."""

    def __init__(
        self, spec: ModelSchema, base: Library, read: Callable[[Text], bytes], reader: Reader
    ) -> None:
        self.spec = spec
        self.base = base
        self.reader = reader
        self.library = base.copy()
        self.files: dict[str, LibrarySchema] = {}
        for item in (*spec.materials, *spec.components, *spec.rules):
            with reader.problems:
                if not isinstance(item, Text | Mapping):
                    raise refusal("needs_scalar", item, name="rules")
                if isinstance(item, Text) and item not in self.files:
                    self.files[item] = self._file(item, read)
                    self.library.add_knowledge(self.files[item], reader)
        self.library.add_knowledge(self._inline("components", spec.components), reader)

    def _file(self, name: Text, read: Callable[[Text], bytes]) -> LibrarySchema:
        if name in self.library.rule_sets:
            raise refusal("set_as_file", name, name=name)
        shown = PurePath(name.place.source.name).parent / name
        spec = read_library_file(read(name), str(shown), self.reader)
        if not (spec.rules or spec.components or spec.materials or spec.sections or spec.catalogues):
            raise refusal("empty_library", name, name=name)
        return spec

    def _inline(self, key: str, items: list[Any]) -> LibrarySchema:
        """What the model spells out under `key`, as if it were a file of its own."""
        merged: dict[Text, Any] = {}
        for item in items:
            if not isinstance(item, Mapping):
                continue
            for name, node in item.items():
                if name in merged:
                    self.reader.problems.add(refusal("defined_twice", name, name=name))
                merged[name] = node
        return LibrarySchema.model_construct(None, **{key: merged})

    def add_own_materials(self, names: Names) -> None:
        """These come after the parameters, which they may use."""
        self.library.add_knowledge(self._inline("materials", self.spec.materials), self.reader, names)

    def rule_sets(self) -> tuple[RuleSet, ...]:
        """The shipped sets that the model chooses, then all of its own."""
        chosen = self._chosen_rule_sets()
        own = self.files | {OWN_RULES: self._inline("rules", self.spec.rules)}
        for name, spec in own.items():
            self.library.add_rules(str(name), spec, self.reader)
        sets = []
        for name in dict.fromkeys((*chosen, *own)):
            if name in self.library.rule_sets:
                sets.append(self.library.rule_sets[name])
        sets = _giving_way(sets)
        self._refuse_shared_ids(sets)
        return tuple(sets)

    def _chosen_rule_sets(self) -> list[str]:
        shipped = self.base.rule_sets
        defaults = [name for name, rule_set in shipped.items() if rule_set.default]
        if self.spec.rule_sets is None:
            return defaults
        chosen = []
        for typed in self.spec.rule_sets:
            if typed == DEFAULT_RULE_SETS:
                chosen += defaults
            elif typed in shipped:
                chosen.append(typed)
            else:
                self.reader.problems.add(unknown("rule_set", typed, [*shipped, DEFAULT_RULE_SETS]))
        return chosen

    def _refuse_shared_ids(self, sets: list[RuleSet]) -> None:
        owners: dict[str, RuleSet] = {}
        for rule_set in sets:
            for name in rule_set.rules:
                first = owners.setdefault(name, rule_set)
                if first is not rule_set:
                    rule = rule_set.rules[name]
                    self.reader.problems.add(
                        refusal("rule_exists", rule.place, name=rule.id, other=first.name)
                    )


def _giving_way(sets: list[RuleSet]) -> list[RuleSet]:
    """A user's rule keeps its id although a shipped rule has come to have it too."""
    taken: set[str] = set()
    for rule_set in sets:
        if not rule_set.shipped:
            taken.update(name for name in rule_set.rules if not is_released_rule(name))
    found = []
    for rule_set in sets:
        has_to = rule_set.shipped and not taken.isdisjoint(rule_set.rules)
        found.append(rule_set.giving_way_to(taken) if has_to else rule_set)
    return found
