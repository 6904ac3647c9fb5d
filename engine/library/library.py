"""The engineering knowledge in force: what ships, and what a model or its files add."""

from dataclasses import dataclass, field, replace
from functools import cache, partial
from pathlib import PurePath
from typing import Any

from ..errors import InputError, Problems, Text, refusal, unknown
from ..quantities.dimensions import KINDS, LENGTH, NUMBER, TRUTH, Dimension
from ..syntax.document import Mapping, mapping_of, read_document
from ..syntax.entries import NO_NAMES, Names, Reader
from ..syntax.validation import block, validate
from ..texts import Message, Translated, shipped
from .deferred import Deferred
from .materials import Materials
from .rules import Rule, RuleSet, read_rule
from .schema import LibrarySchema, SectionSchema, TypeSchema
from .threads import Threads
from .types import SAFETIES, ComponentType, Definitions, Section, check_name, read_definitions, with_results

DIRECTIONS = ("x", "y", "z", "rx", "ry", "rz")
_SHIPPED_COMPONENTS = (
    "sections",
    "materials",
    "primitives",
    "pins",
    "screws",
    "bought",
    "drives",
    "guides",
    "tools",
    "details",
    "notches",
    "fasteners",
)
_FOUNDATION = (
    "body",
    "beam",
    "connection",
    "joint",
    "hinge",
    "weld",
    "rotor",
    "drive",
    "transmission",
    "detail",
)
# The sizes of the shipped sections, which a rule for any beam may ask about.
_SIZES = ("b", "h", "d", "D", "t", "t_web", "t_flange", "radius")
# What the mechanics measure on a section's outline.
OF_OUTLINES = {
    **dict.fromkeys(("A", "A_v", "A_vz"), "area"),
    **dict.fromkeys(("I", "I_y", "I_yz", "I_t"), "second_moment"),
    **dict.fromkeys(("e_top", "e_bottom", "e_front", "e_back", "perimeter"), "length"),
    "W_t": "section_modulus",
}
_THREAD_SIZES: dict[str, Dimension | None] = {"d": LENGTH, "P": LENGTH, "starts": NUMBER}


@dataclass
class Library:
    sections: Deferred[Section] = field(default_factory=Deferred)
    threads: Threads = field(default_factory=lambda: Threads({}))
    # The formulas of each thread profile.
    profiles: dict[str, Definitions] = field(default_factory=dict)
    types: Deferred[ComponentType] = field(default_factory=Deferred)
    materials: Materials = field(default_factory=Materials)
    rule_sets: dict[str, RuleSet] = field(default_factory=dict)
    # What ships. A model's own type may take one of these names, and then replaces it.
    replaceable: set[str] = field(default_factory=set)
    ships: bool = True

    def copy(self) -> "Library":
        return replace(
            self,
            sections=self.sections.copy(),
            types=self.types.copy(),
            materials=self.materials.copy(),
            rule_sets=dict(self.rule_sets),
            replaceable=set(self.types),
            ships=False,
        )

    @property
    def thread_fields(self) -> dict[str, Dimension | None]:
        return {
            name: value for profile in self.profiles.values() for name, value in profile.dimensions.items()
        }

    def add_knowledge(self, spec: LibrarySchema, reader: Reader, names: Names = NO_NAMES) -> None:
        for name, node in spec.sections.items():
            with reader.problems:
                if name in self.sections:
                    raise refusal("defined_twice", name, name=name)
                self.sections.add(name, partial(self._read_section, name, node, reader), now=not self.ships)
        for name, node in spec.materials.items():
            with reader.problems:
                self.materials.define(name, node, reader, names, now=not self.ships)
        for name, node in spec.components.items():
            with reader.problems:
                if name in self.types and (name not in self.replaceable or name in _FOUNDATION):
                    raise refusal("defined_twice", name, name=name)
                self.types.add(name, partial(self._read_type, name, node, reader), now=not self.ships)
                self.replaceable.discard(name)

    def add_rules(self, name: str, spec: LibrarySchema, reader: Reader) -> None:
        rules, targets = Deferred[Rule](), {}
        for rule_id, node in spec.rules.items():
            with reader.problems:
                rules.add(
                    rule_id, partial(read_rule, rule_id, node, name, self.types, reader), now=not self.ships
                )
                types = node["applies_to"]
                targets[str(rule_id)] = types if isinstance(types, list) else [types]
        if spec.rules:
            title, default = spec.title or Translated(name, name), spec.default or not self.ships
            self.rule_sets[name] = RuleSet(
                name, title, str(spec.version or ""), default, self.ships, rules, targets
            )

    def _read_section(self, name: Text, node: Any, reader: Reader) -> Section:
        spec = validate(SectionSchema, node, name, reader.problems)
        measured = {f"outline_{key}": KINDS[kind] for key, kind in OF_OUTLINES.items()}
        definitions = read_definitions(
            spec, Definitions(dimensions=dict(measured)), reader, self.thread_fields
        )
        names = Names(definitions.dimensions, "name")
        if any(len(ring) < 3 or any(len(corner) != 2 for corner in ring) for ring in spec.outline):
            raise refusal("bad_outline", name)
        rings = tuple(
            tuple(
                (reader.formula(z, names, LENGTH).tree, reader.formula(y, names, LENGTH).tree)
                for z, y in ring
            )
            for ring in spec.outline
        )
        return Section(str(name), spec.title or Translated(name, name), definitions, spec.flat, rings)

    def _read_type(self, name: Text, node: Any, reader: Reader) -> ComponentType:
        check_name(name)
        spec = validate(TypeSchema, node, name, reader.problems)
        parent = self._parent(name, spec)
        for direction in spec.holds or ():
            if direction not in DIRECTIONS:
                raise unknown("direction", direction, DIRECTIONS)
        for key in (*spec.parameters, *spec.formulas):
            if key in parent.results | parent.point_results:
                raise refusal("result_name", key, name=key, type=parent.name)
            if not self.ships and key in parent.definitions.formulas:
                reader.problems.warn("replaces_formula", key, name=key, type=parent.name)
        base, section = parent.definitions, parent.section
        if spec.section is not None:
            section, base, spec = self._with_section(name, parent, spec)
        return replace(
            parent,
            name=str(name),
            title=spec.title or Translated(name, name),
            source=spec.source or parent.source,
            lineage=(str(name), *parent.lineage),
            definitions=read_definitions(spec, base, reader, self.thread_fields),
            holds=tuple(spec.holds) if spec.holds else parent.holds,
            two_parts=parent.two_parts if spec.two_parts is None else spec.two_parts,
            abstract=spec.abstract,
            checked=spec.checked,
            section=section,
            own=parent.own + (not self.ships),
        )

    def _parent(self, name: Text, spec: TypeSchema) -> ComponentType:
        parent = spec.extends or spec.primitive
        if parent is None:
            raise refusal("missing_key", name.place, key="extends", name=name)
        if parent in self.types and not (spec.results or spec.point_results):
            return self.types[parent]
        if not self.ships or not spec.primitive:
            raise (
                unknown("type", parent, self.types)
                if parent not in self.types
                else refusal("own_results", name)
            )
        base = Definitions(
            dimensions={
                **dict.fromkeys(("spatial", "cyclic", "in_duty"), TRUTH),
                "K_A": NUMBER,
                **{f"S_{key}": NUMBER for key in SAFETIES},
            },
            titles={f"S_{key}": _translated(Message(f"notes.safety_{key}")) for key in SAFETIES}
            | {"K_A": _translated(Message("notes.application_factor"))},
        )
        inherited: list[str] = []
        if parent == "beam":
            general = self.sections["custom"].definitions
            base.dimensions.update(general.dimensions | dict.fromkeys(_SIZES, LENGTH))
            base.titles.update(general.titles)
            inherited = [f"outline_{key}" for key in OF_OUTLINES]
        elif parent == "detail":
            host = self.types["stepped_shaft"].definitions
            base.dimensions.update({f"host.{key}": value for key, value in host.dimensions.items()})
            base.titles.update({f"host.{key}": value for key, value in host.titles.items()})
            inherited = [f"host.{key}" for key in host.dimensions]
        definitions = with_results(base, spec.results | spec.point_results)
        results, at_points = frozenset((*spec.results, *inherited)), frozenset(spec.point_results)
        return ComponentType(
            name, Translated(name, name), None, str(parent), (), definitions, results, at_points
        )

    def _with_section(
        self, name: Text, parent: ComponentType, spec: TypeSchema
    ) -> tuple[Section, Definitions, TypeSchema]:
        """A type that fixes its section turns the section's sizes into formulas of its own."""
        node = block(spec.section, "section")
        if parent.primitive != "beam":
            raise unknown("key", name, (), node)
        section = self.section_named(node, name)
        sizes = {key: value for key, value in node.items() if key != "shape" and value != key}
        for key in sizes:
            if key not in section.definitions.parameters:
                raise unknown("key", key, section.definitions.parameters)
        base = combined(parent.definitions, section.definitions)
        formulas = mapping_of(sizes | spec.formulas, node.place)
        return section, base, spec.model_copy(update={"formulas": formulas})

    def section_named(self, node: Mapping, owner: str) -> Section:
        shape = node.get("shape")
        if not isinstance(shape, Text):
            raise refusal("missing_key", node, key="shape", name=owner)
        if shape not in self.sections:
            raise unknown("shape", shape, self.sections)
        return self.sections[shape]


def _translated(message: Message) -> Translated:
    return Translated(message.render("en"), message.render("de"))


def combined(of_type: Definitions, of_section: Definitions) -> Definitions:
    return Definitions(
        of_type.parameters | of_section.parameters,
        of_type.formulas | of_section.formulas,
        of_type.dimensions | of_section.dimensions,
        of_type.titles | of_section.titles,
        of_type.requires + of_section.requires,
        of_type.valid + of_section.valid,
        of_type.omissions + of_section.omissions,
        of_type.shows + of_section.shows,
    )


def read_library_file(data: bytes, name: str, reader: Reader) -> LibrarySchema:
    document = read_document(data, name, reader.problems)
    reader.open(document)
    return validate(LibrarySchema, document, name, reader.problems)


class _Strict(Problems):
    """What ships is read as it is needed, when nobody would look at a list of its errors."""

    def add(self, error: InputError) -> None:
        raise error


@cache
def shipped_files() -> dict[str, bytes]:
    """In the order in which they are read."""
    rules = sorted(
        (file.name for file in shipped("rules").iterdir() if file.name.endswith(".yaml")),
        key=lambda name: (name != "static.yaml", name),
    )
    places = [("components", f"{stem}.yaml") for stem in ("threads", *_SHIPPED_COMPONENTS)] + [
        ("rules", name) for name in rules
    ]
    return {f"{folder}/{name}": (shipped(folder) / name).read_bytes() for folder, name in places}


def library_from(files: dict[str, bytes]) -> Library:
    """From the files that ship, or those that a certificate carries."""
    reader, library = Reader(_Strict()), Library()
    for place, data in files.items():
        if place == "components/threads.yaml":
            threads = read_document(data, place, reader.problems)
            library.threads = Threads(threads["sizes"])
            for name, node in threads["profiles"].items():
                base = Definitions(dimensions=_THREAD_SIZES)
                library.profiles[str(name)] = read_definitions(
                    validate(SectionSchema, node, name), base, reader, {}
                )
        else:
            spec = read_library_file(data, place, reader)
            library.add_knowledge(spec, reader)
            library.add_rules(PurePath(place).stem, spec, reader)
    return library


@cache
def shipped_library() -> Library:
    """Shared by all models: add to a `copy()` only."""
    return library_from(shipped_files())
