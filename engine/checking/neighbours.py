"""Why a value is missing that a joint takes from its parts, or a detail from its host."""

from collections.abc import Callable
from functools import partial

import numpy as np

from ..mechanics.machine import SolvedMachine
from ..mechanics.solved import HOST
from ..model.values import FamilyValues
from ..quantities.arrays import Value
from ..texts import Message
from .reasons import Inquiry

# By a joint's result, what it asks of each of its parts that has a material.
_OF_THE_PARTS = {"Rm_joined": "material.Rm", "Re_joined": "material.Re", "E_joined": "material.E"}

Excuse = Callable[[str, str], Message | None]


def _as_drawn(values: FamilyValues, member: int, value: Value) -> float:
    return float(np.ravel(values.by_member(value)[member])[0])


def excuse_of_a_neighbour(
    machine: SolvedMachine, component: str, result: str, excuse: Excuse
) -> Message | None:
    """The reason as the neighbour would give it, with its name. `excuse` takes a component and a result."""
    components = machine.design.model.components
    between = components[component].between
    if result in _OF_THE_PARTS:
        name = _OF_THE_PARTS[result]
        others = [
            part for part in between if part in components and components[part].family.has_input("material")
        ]
    elif result.startswith(HOST) and components[component].primitive == "detail":
        name = result.removeprefix(HOST)
        others = [between[0]]
    else:
        return None
    for other in others:
        values, member = machine.components.find(other)
        inquiry = Inquiry(values, partial(_as_drawn, values, member), partial(excuse, other))
        reason = inquiry.about_name(values.family.key(name))
        if reason:
            return Message("naming.of_part", part=other, reason=reason)
    return None
