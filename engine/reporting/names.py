"""How reports name what the model does not: a pin's hole, and a list of checks."""

from collections.abc import Iterable

from ..model.model import Model, owners_of
from ..texts import Message


def hole_title(model: Model, name: str) -> Message | None:
    """Such as "Arc pieces 5 at Clevis pin 21". None for a component that is no pin's hole."""
    if name not in model.details or not model.details[name].made_by:
        return None
    part, pin = (model.components[owner].title or owner for owner in owners_of(name))
    return Message("report.hole_title", part=part, pin=pin)


def by_component(checks: Iterable[str]) -> list[str]:
    """The ids of checks, written as `arc (tension, bending)`."""
    rules: dict[str, list[str]] = {}
    for check in checks:
        component, _, rule = check.partition(".")
        rules.setdefault(component, []).append(rule)
    return [f"{component} ({', '.join(names)})" for component, names in rules.items()]
