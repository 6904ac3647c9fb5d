"""Finds the parameters that name a material or a thread, before any component is read."""

from collections.abc import Mapping as AnyMapping

from ...errors import Text
from ...library.library import Library
from ...library.types import ComponentType, Section
from ...syntax.document import Mapping


def catalogue_references(document: Mapping, library: Library) -> dict[str, str]:
    """The text of every field that names an entry of a catalogue, with that catalogue.

    It may name a parameter.
    """
    found: dict[str, str] = {}
    for home in ("parts", "joints", "details"):
        nodes = document.get(home)
        if not isinstance(nodes, Mapping):
            continue
        for node in nodes.values():
            if isinstance(node, Mapping):
                found |= _references(node, "type", library.types)
                found |= _references(node.get("section"), "shape", library.sections)
    return found


def _references(node: object, key: str, known: AnyMapping[str, ComponentType | Section]) -> dict[str, str]:
    """Of a component or its section, as far as it can be told before it is read."""
    if not isinstance(node, Mapping):
        return {}
    typed = node.get(key)
    if not isinstance(typed, Text) or typed not in known:
        return {}
    found = {}
    for name, parameter in known[typed].definitions.parameters.items():
        if not parameter.spec.catalogue:
            continue
        value = node.get(name)
        if isinstance(value, Mapping):
            value = value.get("base") or value.get("value")
        if isinstance(value, Text):
            found[str(value)] = str(parameter.spec.catalogue)
    return found
