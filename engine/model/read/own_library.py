"""Gathers a model's own materials, component types and rules, inline or from files beside it."""

from collections.abc import Callable
from pathlib import PurePath
from typing import Any

from ...errors import Text, refusal, unknown
from ...library.library import Library, read_library_file
from ...library.rules import RuleSet
from ...library.schema import LibrarySchema
from ...syntax.document import Mapping
from ...syntax.entries import Names, Reader
from .schema import ModelSchema

OWN_RULES = "model"


class Knowledge:
    def __init__(
        self, spec: ModelSchema, base: Library, read: Callable[[Text], bytes], reader: Reader
    ) -> None:
        self.spec, self.base, self.reader = spec, base, reader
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
        merged: dict[Text, Any] = {}
        for item in items:
            for name, node in item.items() if isinstance(item, Mapping) else ():
                if name in merged:
                    self.reader.problems.add(refusal("defined_twice", name, name=name))
                merged[name] = node
        return LibrarySchema.model_construct(None, **{key: merged})

    def add_own_materials(self, names: Names) -> None:
        """These come after the parameters, which they may use."""
        self.library.add_knowledge(self._inline("materials", self.spec.materials), self.reader, names)

    def rule_sets(self) -> tuple[RuleSet, ...]:
        """The shipped sets that the model chooses, then all of its own."""
        library, shipped = self.library, self.base.rule_sets
        chosen = [name for name, each in shipped.items() if each.default]
        if self.spec.rule_sets is not None:
            defaults, chosen = chosen, []
            for typed in self.spec.rule_sets:
                with self.reader.problems:
                    if typed not in shipped and typed != "default":
                        raise unknown("rule_set", typed, [*shipped, "default"])
                    chosen += defaults if typed == "default" else [typed]
        own = self.files | {OWN_RULES: self._inline("rules", self.spec.rules)}
        for name, spec in own.items():
            library.add_rules(str(name), spec, self.reader)
        sets = [
            library.rule_sets[name] for name in dict.fromkeys((*chosen, *own)) if name in library.rule_sets
        ]
        self._refuse_shared_ids(sets)
        return tuple(sets)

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
