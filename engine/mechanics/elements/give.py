"""How far two points of a machine part under a pair of unit forces, and which components let them."""

import numpy as np

from ...library.contracts import STIFFNESS
from ...model.model import GROUND, Component
from ...quantities.arrays import Value
from ..equations import Equations
from ..linalg.sparse import summed
from ..linalg.vectors import ZERO, norm, scale, sub, vanishes, vector_of
from ..numbering import Act


def gives_of(equations: Equations, detail: Component) -> dict[str, Value]:
    """By component, in mm/N.

    The forces act along the detail's `direction`, or else between its two points.
    """
    ends = zip(detail.between, detail.points, strict=True)
    slots = [equations.numbering.slots[part, point] for part, point in ends if part != GROUND]
    line = ZERO
    if detail.family.behaves_as(STIFFNESS):
        values = equations.design.components
        line = vector_of([values.of(detail.name, item) for item in detail.family.items_of("direction")])
    if vanishes(line) and len(slots) == 2:
        line = sub(equations.geometry.at(slots[0]), equations.geometry.at(slots[1]))
    pull = scale(line, np.divide(1.0, norm(line)))
    pair = [Act(np.array([slot]), scale(pull, sign)) for slot, sign in zip(slots, (1.0, -1.0), strict=False)]
    forces = equations.response_to(pair).forces
    flexibility, _ = equations.elasticity
    is_soft = flexibility.diagonal() != 0
    work = np.where(is_soft, forces * flexibility.times(np.where(is_soft, forces, 0.0)), 0.0)
    found: dict[str, Value] = {}
    for element, columns in equations.columns.items():
        shares = summed(element.owner, work[columns], len(element.members))
        for component, share in zip(element.members, shares, strict=True):
            found[str(component.name)] = share
    return found
