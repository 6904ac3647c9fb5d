"""Reads one part or joint: its type, its place in the machine, and its type's parameters."""

from collections.abc import Callable
from collections.abc import Mapping as AnyMapping
from copy import copy
from dataclasses import replace
from typing import Any

from ...errors import InputError, Text, located, nearest, refusal, unknown
from ...library.contracts import PLATE, SCREW, TRANSMISSION
from ...library.definitions import Parameter
from ...library.families import Choice, Family, FamilyKey
from ...library.hiding import moved_keys
from ...library.library import Library
from ...library.materials import Material
from ...library.reading_types import section_named
from ...library.rules import RuleSet
from ...library.schema import MaterialSchema
from ...library.specialising import build_family
from ...library.types import SAFETIES, ComponentType, Section
from ...quantities.dimensions import NUMBER
from ...syntax.document import Items, Mapping, mapping_of
from ...syntax.entries import Entry, Names, Reader, unwrap
from ...syntax.validation import block, scalar, subset, unknown_key, validate
from ...texts import Translated
from ..model import Component
from ..parameters import Parameters
from .schema import BeamSchema, BodySchema, ComponentSchema, DetailSchema, JointSchema, TransmissionSchema

SCHEMAS: dict[str, type[ComponentSchema]] = {
    "body": BodySchema,
    "beam": BeamSchema,
    "joint": JointSchema,
    "rotor": ComponentSchema,
    "transmission": TransmissionSchema,
    "detail": DetailSchema,
}
HOMES = {
    "body": "parts",
    "beam": "parts",
    "rotor": "parts",
    "joint": "joints",
    "transmission": "joints",
    "detail": "details",
}
MOST_LIST_ITEMS = 200


class _Values:
    """What one component gives for the parameters of its type and section."""

    def __init__(self) -> None:
        self.inputs: dict[str, Entry] = {}
        self.lengths: dict[str, int] = {}
        self.choices: dict[str, Choice] = {}
        self.assumed: dict[str, bool | Translated] = {}
        self.rings: tuple[int, ...] = ()
        self.drawing: str | None = None


class ComponentReader:
    def __init__(
        self,
        library: Library,
        rules: tuple[RuleSet, ...],
        parameters: Parameters,
        names: Names,
        reader: Reader,
        read_file: Callable[[Text], bytes],
    ) -> None:
        self.read_file = read_file
        self.library, self.rules, self.parameters, self.names, self.reader = (
            library,
            rules,
            parameters,
            names,
            reader,
        )
        self.safety: dict[str, Entry] = {}
        self.spatial = self.cyclic = False
        self._families: dict[FamilyKey, dict[int, Family]] = {}
        self._screws: dict[ComponentType, ComponentType] = {}
        self._inline: dict[str, Material] = {}
        self._keys = {name: schema.keys() for name, schema in SCHEMAS.items()}

    def read_safety(self, node: dict[Text, Any]) -> dict[str, Entry]:
        entries = {}
        for key, value in node.items():
            with self.reader.problems:
                if key not in SAFETIES:
                    raise unknown_key(key, value, list(SAFETIES))
                entries[f"S_{key}"] = self.reader.entry(value, key, self.names, NUMBER)
        return entries

    def read(
        self, name: Text, node: Any, home: str, *, placed: bool = True
    ) -> tuple[Component, ComponentSchema]:
        node = block(node, name)
        of_type = self._type(name, node, home)
        structural = self._keys[of_type.primitive]
        has_section = of_type.primitive == "beam" and not of_type.section
        rest = {key: value for key, value in node.items() if key not in structural}
        values = _Values()
        if of_type.behaves_as(PLATE) and "dxf" in rest:
            values.drawing = drawing = scalar(rest.pop("dxf"), "dxf")
            self.read_file(drawing)
        elif of_type.behaves_as(PLATE) and "points" in rest:
            rest, values.rings = _as_corner_lists(mapping_of(rest, node.place), name)
        others = structural + ["section"] * has_section
        meant = self._fill(values, name, rest, of_type.definitions.parameters, others)
        section = of_type.section
        if has_section:
            with self.reader.problems:
                section = self._section(values, of_type, name, node, meant)
        try:
            spec = validate(
                SCHEMAS[of_type.primitive] if placed else ComponentSchema,
                subset(node, structural),
                name,
                self.reader.problems,
            )
        except InputError as error:
            raise InputError(
                p for p in error.problems if p.message.arguments.get("key") not in meant
            ) from None
        hidden = of_type.hidden | (
            of_type.beside(section) if section and not of_type.section else frozenset()
        )
        inputs = moved_keys(self.safety | self.read_safety(spec.safety), hidden) | values.inputs
        lengths, choices = tuple(values.lengths.items()), tuple(values.choices.items())
        key = FamilyKey(
            of_type, section, frozenset(inputs), lengths, choices, values.rings, self.spatial, self.cyclic
        )
        family = self._family(key, len(getattr(spec, "path", ())))
        assumed = values.assumed | ({"": spec.assumed} if spec.assumed else {})
        return Component(name, spec.title, family, inputs, (), assumed=assumed, drawing=values.drawing), spec

    def _family(self, key: FamilyKey, path_points: int) -> Family:
        """Beams of one family also have as many points. Those with more can share its formulas."""
        if key not in self._families:
            rules = [rule for rule_set in self.rules for rule in rule_set.rules_for(key.type)]
            self._families[key] = {path_points: build_family(key, rules)}
        alike = self._families[key]
        if path_points not in alike:
            alike[path_points] = copy(next(iter(alike.values())))
        return alike[path_points]

    def _as_screw(self, of: ComponentType, node: Mapping) -> ComponentType:
        """A user's transmission between three parts can only be a screw, so it need not say so."""
        has_three_parts = isinstance(node.get("between"), Items) and len(node["between"]) == 3
        if not (has_three_parts and of.contract is TRANSMISSION and SCREW.needs <= of.hidden):
            return of
        return self._screws.setdefault(
            of, replace(of, contract=SCREW, hidden=of.hidden.difference(SCREW.inputs))
        )

    def _type(self, name: Text, node: Mapping, home: str) -> ComponentType:
        if "type" not in node:
            misspelt = nearest("type", node)
            raise (
                unknown("key", misspelt, ["type"])
                if misspelt
                else refusal("missing_key", name.place, key="type", name=name)
            )
        typed = scalar(node[node.key("type")], "type")
        found = self.library.types.get(typed)
        if found is None or found.abstract:
            usable = [
                key
                for key, each in self.library.types.items()
                if not each.abstract and HOMES[each.primitive] == home
            ]
            raise unknown("type", typed, usable)
        if HOMES[found.primitive] != home:
            raise refusal("wrong_home", typed, name=typed, home=HOMES[found.primitive])
        return self._as_screw(found, node)

    def _section(
        self, values: _Values, of: ComponentType, name: Text, node: Mapping, meant: set[str]
    ) -> Section | None:
        if "section" not in node:
            if "section" in meant:
                return None
            raise refusal("missing_key", name.place, key="section", name=name)
        key = node.key("section")
        sizes = block(node[key], key)
        section = section_named(self.library.sections, sizes, key)
        for clash in (section.definitions.parameters.keys() | of.beside(section)) & {
            *values.inputs,
            *values.choices,
        }:
            raise refusal("defined_twice", key, name=clash)
        for clash in section.definitions.names & of.point_results:
            raise refusal("result_name", key, name=clash, type=of.name)
        if section.behaviour == "polygon":
            sizes, values.rings = _as_corner_lists(sizes, key)
        self._fill(values, key, sizes, section.definitions.parameters, ["shape"])
        return section

    def _fill(
        self,
        values: _Values,
        owner: Text,
        given: dict[Text, Any],
        parameters: dict[str, Parameter],
        others: list[str],
    ) -> set[str]:
        """Returns the keys that misspelt ones were taken to mean, which are then not missed."""
        problems, meant = self.reader.problems, set()
        for key, node in given.items():
            if key not in parameters and key not in others:
                problems.add(unknown_key(key, node, [*parameters, *others]))
                meant.add(nearest(key, [*parameters, *others]) or "")
        for name, parameter in parameters.items():
            with problems:
                if name in given:
                    self._value(values, name, given[name], parameter)  # type: ignore[index]
                elif parameter.spec.default and not parameter.spec.kind:
                    self._value(values, name, parameter.spec.default, parameter)
                elif parameter.required and name not in meant:
                    raise refusal("missing_key", owner.place, key=name, name=owner)
        return meant

    def _value(self, values: _Values, name: str, node: Any, parameter: Parameter) -> None:
        spec = parameter.spec
        if spec.is_list:
            if not isinstance(node, Items) or not 0 < len(node) <= MOST_LIST_ITEMS:
                raise refusal("needs_list", node, name=name)
            for index, item in enumerate(node, 1):
                values.inputs[f"{name}_{index}"] = self.reader.entry(
                    item, name, self.names, parameter.dimension
                )
            values.lengths[name] = len(node)
        elif spec.kind:
            values.inputs[name] = self.reader.unreadable(located("", node.place))
            values.inputs[name] = self.reader.entry(node, name, self.names, parameter.dimension)
        elif spec.catalogue == "materials" and isinstance(node, Mapping) and "value" not in node:
            values.choices[name] = self._inline_material(node, name)
        else:
            wrapped = unwrap(node, name)
            typed = scalar(wrapped.value, name)
            if wrapped.assumed:
                values.assumed[name] = wrapped.assumed
            if spec.options is not None and typed not in spec.options:
                raise unknown("choice", typed, spec.options)
            values.choices[name] = str(typed) if spec.options else self._listed(typed, spec.catalogue)

    def _named(self, typed: Text) -> Text:
        designation = self.parameters.designations.get(typed)
        return designation.entry.text if designation else typed

    def _listed(self, typed: Text, catalogue: str | None) -> Choice:
        return self.library.catalogues[str(catalogue)].find(self._named(typed))

    def _inline_material(self, node: Mapping, name: str) -> Material:
        key = repr(node)
        if key not in self._inline:
            spec = validate(MaterialSchema, node, name, self.reader.problems)
            base = spec.base and self._named(spec.base)
            self._inline[key] = self.library.materials.build("", spec, base, self.reader, self.names)
        return self._inline[key]


def _as_corner_lists(sizes: Mapping, owner: Text) -> tuple[Mapping, tuple[int, ...]]:
    """A polygon's `points` and `holes` as two lists, and the number of corners in each ring."""
    holes = sizes.get("holes", [])
    rings = [sizes.get("points"), *(holes if isinstance(holes, list) else [holes])]
    for ring in rings:
        if (
            not isinstance(ring, Items)
            or len(ring) < 3
            or any(not isinstance(c, Items) or len(c) != 2 for c in ring)
        ):
            raise refusal("bad_outline", getattr(ring, "place", owner))
    listed = mapping_of(
        ((key, value) for key, value in sizes.items() if key not in ("points", "holes")), sizes.place
    )
    for index, name in enumerate(("corner_z", "corner_y")):
        listed[name] = Items(corner[index] for ring in rings for corner in ring)
        listed[name].place = sizes.place
    return listed, tuple(map(len, rings))


def catalogue_references(document: Mapping, library: Library) -> dict[str, str]:
    """The text of every field that names an entry of a catalogue, with that catalogue.

    It may name a parameter.
    """
    found: dict[str, str] = {}
    for home in ("parts", "joints", "details"):
        nodes = document.get(home)
        for node in nodes.values() if isinstance(nodes, Mapping) else ():
            found |= _references(node, "type", library.types)
            if isinstance(node, Mapping):
                found |= _references(node.get("section"), "shape", library.sections)
    return found


def _references(node: Any, key: str, known: AnyMapping[str, ComponentType | Section]) -> dict[str, str]:
    """Of a component or its section, as far as it can be told before it is read."""
    typed = node.get(key) if isinstance(node, Mapping) else None
    if not isinstance(typed, Text) or typed not in known:
        return {}
    found = {}
    for name, parameter in known[typed].definitions.parameters.items():
        value = node.get(name) if parameter.spec.catalogue else None
        if isinstance(value, Mapping):
            value = value.get("base") or value.get("value")
        if isinstance(value, Text):
            found[str(value)] = str(parameter.spec.catalogue)
    return found
