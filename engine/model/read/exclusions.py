"""Reads `excluded`: the components and modes that the user leaves out of the proof."""

from ...errors import Text, refusal, unknown
from ...syntax.validation import validate
from ..model import Component, Exclusion, owners_of
from .context import Context
from .schema import ExclusionSchema

# Any component can be open in this mode, which no type declares.
APPLICATION_FACTOR = "application_factor"


def read_exclusions(
    context: Context, components: dict[str, Component], declared: set[str]
) -> tuple[Exclusion, ...]:
    """One for each component and mode. `declared` also holds the components that could not be read."""
    found: list[Exclusion] = []
    for node in context.spec.excluded:
        with context.problems:
            spec = validate(ExclusionSchema, node, "excluded")
            if not spec.of or spec.mode == [] or not (spec.reason.en.strip() and spec.reason.de.strip()):
                raise refusal("bad_exclusion", node)
            for name in spec.of:
                with context.problems:
                    found += _of_component(name, spec, components, declared)
    return tuple(found)


def _of_component(
    name: Text, spec: ExclusionSchema, components: dict[str, Component], declared: set[str]
) -> list[Exclusion]:
    if name not in declared:
        raise unknown("component", name, sorted(declared))
    if spec.mode is None:
        return [Exclusion(name, None, spec.reason)]
    if name in components:
        modes = _modes_of(name, components)
        for mode in spec.mode:
            if mode not in modes:
                raise unknown("mode", mode, modes)
    return [Exclusion(name, str(mode), spec.reason) for mode in spec.mode]


def _modes_of(name: str, components: dict[str, Component]) -> list[str]:
    """Those of its type, and of the holes that it has or makes."""
    modes: dict[str, None] = {}
    for other, component in components.items():
        if name in owners_of(other):
            modes |= dict.fromkeys(component.family.declared.modes)
    return [*modes, APPLICATION_FACTOR]
