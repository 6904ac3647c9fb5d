"""Reads the definition of a cross-section."""

from collections.abc import Mapping
from typing import Any

from ..errors import Text, refusal, unknown
from ..formulas.tree import Name, Node
from ..quantities.dimensions import KINDS, LENGTH, Dimension
from ..syntax.entries import Names, Reader
from ..syntax.validation import validate
from ..texts import Translated
from .catalogues import Catalogue
from .contracts import OF_OUTLINES, SECTION_BEHAVIOURS
from .definitions import Definitions
from .reading_definitions import read_definitions
from .schema import SectionSchema
from .types import Ring, Section

# What a section must define to have a behaviour.
_NEEDS = {"round": ("radius",), "strip": ("b", "h"), "polygon": ("corner_z", "corner_y")}
# Fewer enclose no area.
_FEWEST_CORNERS = 3


def read_section(
    name: Text, node: Any, catalogues: Mapping[str, Catalogue], reader: Reader, *, ships: bool
) -> Section:
    spec = validate(SectionSchema, node, name, reader.problems)
    measured: dict[str, Dimension | None] = {}
    for key, kind in OF_OUTLINES.items():
        measured[f"outline_{key}"] = KINDS[kind]
    definitions = read_definitions(spec, Definitions(dimensions=measured), reader, catalogues)
    names = Names(definitions.dimensions, "name")
    rings = tuple(_ring(name, ring, names, reader) for ring in spec.outline)
    title = spec.title or Translated(name, name)
    return Section(str(name), title, definitions, spec.flat, _behaviour(spec, definitions), ships, rings)


def _ring(name: Text, corners: list[list[Text]], names: Names, reader: Reader) -> Ring:
    if len(corners) < _FEWEST_CORNERS or any(len(corner) != 2 for corner in corners):
        raise refusal("bad_outline", name)
    found = []
    for z, y in corners:
        found.append((reader.formula(z, names, LENGTH).tree, reader.formula(y, names, LENGTH).tree))
    return tuple(found)


def _behaviour(spec: SectionSchema, definitions: Definitions) -> str:
    """One that does not say is told by what it is: a name alone makes it neither round nor a polygon."""
    if spec.behaviour:
        if spec.behaviour not in SECTION_BEHAVIOURS:
            raise unknown("choice", spec.behaviour, SECTION_BEHAVIOURS)
        for needed in _NEEDS.get(spec.behaviour, ()):
            if needed not in definitions.names:
                raise refusal("behaviour_needs", spec.behaviour, behaviour=spec.behaviour, name=needed)
        return str(spec.behaviour)
    if _has_lists_of_corners(definitions):
        return "polygon"
    if not spec.outline and _reaches_its_radius(definitions):
        return "round"
    return "plain"


def _has_lists_of_corners(definitions: Definitions) -> bool:
    for name in _NEEDS["polygon"]:
        parameter = definitions.parameters.get(name)
        if parameter is None or not parameter.spec.is_list:
            return False
    return True


def _reaches_its_radius(definitions: Definitions) -> bool:
    """Whether its outer fibres lie at `radius`, and nothing says that it is otherwise sideways."""
    if "radius" not in definitions.names:
        return False
    equals = {"e_top": "radius", "e_bottom": "radius"}
    for sideways, other in (("e_front", "radius"), ("e_back", "radius"), ("I_y", "I")):
        if sideways in definitions.names:
            equals[sideways] = other
    return all(_meaning(one, definitions) == _meaning(other, definitions) for one, other in equals.items())


def _meaning(name: str, definitions: Definitions) -> Node:
    """What a name stands for, through any formulas that are just another name."""
    entry = definitions.formulas.get(name)
    if entry is None:
        return Name(name)
    if isinstance(entry.tree, Name):
        return _meaning(entry.tree.name, definitions)
    return entry.tree
