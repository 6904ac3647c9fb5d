"""Reads the definition of a component type, and holds it against the contract of its behaviour."""

from collections.abc import Mapping as AnyMapping
from dataclasses import dataclass, replace
from typing import Any

from ..errors import Text, refusal, unknown
from ..quantities.dimensions import KINDS, LENGTH, NUMBER, TRUTH
from ..syntax.document import Mapping, mapping_of
from ..syntax.entries import Reader
from ..syntax.validation import block, validate
from ..texts import Message, Translated
from .catalogues import Catalogue, kind_named
from .contracts import CONTRACTS, DIRECTIONS, MATERIAL, OF_OUTLINES, OPTION, SCREW, SECTION_SIZES, Contract
from .definitions import Definitions
from .reading_definitions import check_name, read_definitions
from .schema import QuantitySchema, TypeSchema
from .types import FACTORS, SAFETIES, ComponentType, Section

# What a beam's formulas ask of any section.
_OF_SECTIONS = {*OF_OUTLINES, "A_s", "A_sz", "web_share", "thickness"}


def section_named(sections: AnyMapping[str, Section], node: Mapping, owner: str) -> Section:
    shape = node.get("shape")
    if not isinstance(shape, Text):
        raise refusal("missing_key", node, key="shape", name=owner)
    if shape not in sections:
        raise unknown("shape", shape, sections)
    return sections[shape]


@dataclass(frozen=True)
class TypeReader:
    """Reads types that build on those of one library."""

    types: AnyMapping[str, ComponentType]
    sections: AnyMapping[str, Section]
    catalogues: AnyMapping[str, Catalogue]
    reader: Reader
    ships: bool

    def read(self, name: Text, node: Any) -> ComponentType:
        check_name(name)
        spec = validate(TypeSchema, node, name, self.reader.problems)
        parent = self._parent(name, spec)
        self._refuse_slips(spec, parent)
        contract = _contract(spec, parent)
        base, own_names = parent, [*spec.parameters, *spec.formulas]
        if spec.section is not None:
            base, spec = self._with_section(name, parent, spec)
        hidden = frozenset() if self.ships else self._hidden(own_names, spec, base, contract)
        inherited = base.definitions.making_room_for(hidden - base.hidden)
        found = replace(
            base,
            name=str(name),
            title=spec.title or Translated(name, name),
            source=spec.source or parent.source,
            contract=contract,
            lineage=(str(name), *parent.lineage),
            definitions=read_definitions(spec, inherited, self.reader, self.catalogues),
            holds=tuple(spec.holds) if spec.holds else parent.holds,
            two_parts=parent.two_parts if spec.two_parts is None else spec.two_parts,
            abstract=spec.abstract,
            checked=spec.checked,
            own=parent.own + (not self.ships),
            section=base.section and base.section.making_room_for(hidden - base.hidden),
            hidden=hidden,
        )
        if "mass" in hidden and found.definitions.dimensions["mass"] == KINDS["mass"]:
            # Whatever has a mass counts toward that of the machine.
            found = replace(found, hidden=hidden - {"mass"})
        _hold_against_contract(found, spec, name)
        if not self.ships:
            self._warn(own_names, found, base)
        return found

    def _refuse_slips(self, spec: TypeSchema, parent: ComponentType) -> None:
        for direction in spec.holds or ():
            if direction not in DIRECTIONS:
                raise unknown("direction", direction, DIRECTIONS)
        taken = {result.partition(".")[0] for result in parent.results | parent.point_results}
        for key in (*spec.parameters, *spec.formulas):
            if key in taken:
                raise refusal("result_name", key, name=key, type=parent.name)

    def _hidden(
        self, own_names: list[Text], spec: TypeSchema, base: ComponentType, contract: Contract
    ) -> frozenset[str]:
        """A user's type may redefine what its parent defines.

        Any other name is its own, unless it provides it.
        """
        inherited = base.definitions.names
        if base.section:
            # A parameter is no way to say that a section is other than its shape gives.
            of_section = base.section.definitions.formulas.keys() - base.hidden
            inherited -= of_section & spec.parameters.keys()
        public = {*spec.provides, *(contract.inputs.keys() - base.contract.inputs.keys())}
        wanted = {*base.definitions.dimensions, *contract.inputs, *(contract.offers or ())}
        for provided in spec.provides:
            if provided not in wanted.intersection(own_names):
                raise unknown("name", provided, sorted(wanted.intersection(own_names)))
        return frozenset(map(str, (base.hidden | (set(own_names) - inherited)) - public))

    def _warn(self, own_names: list[Text], found: ComponentType, base: ComponentType) -> None:
        """Of a name that replaces a formula, and of one that looks meant for the engine and does not reach
        it.
        """
        warn = self.reader.problems.warn
        for key in own_names:
            if key not in found.hidden - base.hidden:
                if key in base.definitions.formulas:
                    warn("replaces_formula", key, name=key, type=base.name)
            elif key in FACTORS or (
                key in found.definitions.formulas and key in _OF_SECTIONS and found.primitive == "beam"
            ):
                warn("own_name", key, name=key)
        for contract in CONTRACTS.values():
            is_next = (
                contract.lineage[1:] == found.contract.lineage
                and contract.primitive != "detail"
                and contract is not SCREW
            )
            if (
                is_next
                and contract.needs
                and contract.needs <= found.hidden
                and not contract.needs <= base.hidden
            ):
                first = next(key for key in own_names if key in contract.needs)
                warn("own_behaviour", first, names=sorted(contract.needs), behaviour=contract.name)

    def _parent(self, name: Text, spec: TypeSchema) -> ComponentType:
        parent = spec.extends or spec.primitive
        if parent is None:
            raise refusal("missing_key", name.place, key="extends", name=name)
        has_results = bool(spec.results or spec.point_results)
        if parent in self.types and not has_results:
            return self.types[parent]
        if self.ships and spec.primitive:
            return self._primitive(name, spec.primitive, spec)
        if parent in self.types:
            raise refusal("own_results", name)
        raise unknown("type", parent, self.types)

    def _primitive(self, name: Text, primitive: Text, spec: TypeSchema) -> ComponentType:
        """What a type that stands directly on the mechanics starts from: its results, and the model's
        factors.
        """
        if primitive not in CONTRACTS:
            raise unknown("choice", primitive, CONTRACTS)
        contract, base = CONTRACTS[primitive], _of_every_type()
        results = set(map(str, spec.results))
        for declared, answered in (
            (spec.results, contract.shape_results | contract.results),
            (spec.point_results, contract.point_results),
        ):
            for result, node in declared.items():
                if result not in answered:
                    raise refusal("unanswered_result", result, name=result, behaviour=contract.name)
                quantity = validate(QuantitySchema, node, result)
                base.dimensions[str(result)] = kind_named(quantity.kind)
                if quantity.title:
                    base.titles[str(result)] = quantity.title
        if spec.any_section:
            general = self.sections[spec.any_section].definitions
            base.dimensions.update(general.dimensions | dict.fromkeys(SECTION_SIZES, LENGTH))
            base.titles.update(general.titles)
            results |= {f"outline_{key}" for key in OF_OUTLINES}
        if spec.any_host:
            host = self.types[spec.any_host].definitions
            base.dimensions.update({f"host.{key}": value for key, value in host.dimensions.items()})
            base.titles.update({f"host.{key}": value for key, value in host.titles.items()})
            results |= {f"host.{key}" for key in host.dimensions}
        at_points = frozenset(map(str, spec.point_results))
        return ComponentType(
            name, Translated(name, name), None, contract, (), base, frozenset(results), at_points
        )

    def _with_section(
        self, name: Text, parent: ComponentType, spec: TypeSchema
    ) -> tuple[ComponentType, TypeSchema]:
        """A type that fixes its section turns the section's sizes into formulas of its own."""
        node = block(spec.section, "section")
        if parent.primitive != "beam":
            raise unknown("key", name, (), node)
        section = section_named(self.sections, node, name)
        sizes = {key: value for key, value in node.items() if key != "shape" and value != key}
        for key in sizes:
            if key not in section.definitions.parameters:
                raise unknown("key", key, section.definitions.parameters)
        # The section's sizes are those that the parent has under these names.
        hidden = parent.hidden - section.definitions.parameters.keys()
        beside, section = parent.beside(section), section.making_room_for(hidden)
        definitions = parent.definitions.making_room_for(beside).plus(section.definitions)
        base = replace(parent, section=section, definitions=definitions, hidden=hidden | beside)
        return base, spec.model_copy(update={"formulas": mapping_of(sizes | spec.formulas, node.place)})


def _of_every_type() -> Definitions:
    def translated(key: str) -> Translated:
        return Translated(Message(key).render("en"), Message(key).render("de"))

    titles = {f"S_{key}": translated(f"notes.safety_{key}") for key in SAFETIES}
    return Definitions(
        dimensions={
            **dict.fromkeys(("spatial", "cyclic", "in_duty"), TRUTH),
            **dict.fromkeys(FACTORS, NUMBER),
        },
        titles=titles | {"K_A": translated("notes.application_factor")},
    )


def _contract(spec: TypeSchema, parent: ComponentType) -> Contract:
    """A type keeps the behaviour of its parent, or refines it: the parent's rules still rest on that."""
    if spec.behaviour is None:
        return parent.contract
    possible = [name for name, each in CONTRACTS.items() if parent.contract.name in each.lineage]
    if spec.behaviour not in possible:
        raise unknown("choice", spec.behaviour, possible)
    return CONTRACTS[spec.behaviour]


def _hold_against_contract(of: ComponentType, spec: TypeSchema, name: Text) -> None:
    definitions, contract = of.definitions, of.contract
    for needed in sorted(contract.needs - definitions.names):
        raise refusal("behaviour_needs", spec.behaviour or name, behaviour=contract.name, name=needed)
    for key in (definitions.names & contract.inputs.keys()) - of.hidden:
        kind, parameter = contract.inputs[key], definitions.parameters.get(key)
        if kind == OPTION:
            fits = bool(parameter and parameter.spec.options)
        elif kind == MATERIAL:
            fits = bool(parameter and parameter.spec.catalogue == "materials")
        else:
            dimension = definitions.dimensions.get(key)
            fits = key in definitions.dimensions and (dimension is None or dimension.fits(KINDS[kind]))
        if not fits:
            raise refusal("input_kind", spec.behaviour or name, behaviour=contract.name, name=key, kind=kind)
