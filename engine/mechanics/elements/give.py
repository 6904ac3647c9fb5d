"""How far two points of a machine part under a pair of unit forces, and which components let them."""

import numpy as np

from ...library.contracts import STIFFNESS
from ...model.model import GROUND, Component
from ...quantities.arrays import Array, Value
from ..equations import Equations
from ..linalg.sparse import summed
from ..linalg.vectors import ZERO, Vector, norm, scale, sub, vanishes, vector_of
from ..numbering import Act


def gives_of(equations: Equations, detail: Component) -> dict[str, Value]:
    """By component, in mm/N.

    The forces act along the detail's `direction`, or else between its two points.
    """
    work = _work_of_columns(equations, _unit_pair(equations, detail))
    found: dict[str, Value] = {}
    for element, columns in equations.columns.items():
        shares = summed(element.owner, work[columns], len(element.members))
        for component, share in zip(element.members, shares, strict=True):
            found[str(component.name)] = share
    return found


def _unit_pair(equations: Equations, detail: Component) -> list[Act]:
    """Opposite forces of 1 N on the detail's points. The ground needs none."""
    slots = []
    for part, point in zip(detail.between, detail.points, strict=True):
        if part != GROUND:
            slots.append(equations.numbering.slots[part, point])
    line = _given_direction(equations, detail)
    if vanishes(line) and len(slots) == 2:
        line = sub(equations.geometry.at(slots[0]), equations.geometry.at(slots[1]))
    pull = scale(line, np.divide(1.0, norm(line)))
    pair = []
    for slot, sign in zip(slots, (1.0, -1.0), strict=False):
        pair.append(Act(np.array([slot]), scale(pull, sign)))
    return pair


def _given_direction(equations: Equations, detail: Component) -> Vector:
    """Zero where it has none."""
    if not detail.family.behaves_as(STIFFNESS):
        return ZERO
    values = equations.design.components
    return vector_of([values.of(detail.name, item) for item in detail.family.items_of("direction")])


def _work_of_columns(equations: Equations, acts: list[Act]) -> Array:
    """Each force under these loads times its own deformation, as [column, variants]."""
    forces = equations.response_to(acts).forces
    flexibility, _ = equations.elasticity
    # A rigid column does no work, even where its force is open.
    is_soft = flexibility.diagonal() != 0
    deformation = flexibility.times(np.where(is_soft, forces, 0.0))
    return np.where(is_soft, forces * deformation, 0.0)
