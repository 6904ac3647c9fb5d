"""Equilibrium with friction and other losses.

A loss goes with the size of a force, and so depends on its sign. Each round solves with the signs that
the round before found, until none turns. Where they never settle, or friction locks a guide, it is jammed.
"""

from typing import NamedTuple

import numpy as np

from ..model.model import Component
from ..quantities.arrays import NAN, Array, Value, distinct
from .element import Element
from .equations import Equations
from .linalg.solver import Solution
from .linalg.vectors import Vector

_MOST_ROUNDS = 12
# As a share of the largest force: less work than this is round-off.
_LEAST_WORK = 1e-9

Senses = dict[Element, Array]


class Equilibrium(NamedTuple):
    """The forces of a design."""

    solution: Solution
    # In N and N·mm, as [column, variants]. NaN in a variant in which anything is jammed.
    forces: Array
    senses: Senses
    # As [member, variants].
    jammed: dict[Element, Array]


def with_losses(equations: Equations) -> Equilibrium:
    solution = ideal = equations.solve(equations.matrix)
    senses, turned = _next_senses(equations, solution, {})
    for _ in range(_MOST_ROUNDS - 1) if senses else ():
        solution = equations.solve(equations.with_losses(senses))
        senses, turned = _next_senses(equations, solution, senses)
        if not turned:
            break
    jammed = {element: _by_member(element, flags) for element, flags in turned.items()}
    # In motion, a guide that locks shows as signs that do not settle.
    if not equations.kinematics.stroke:
        for element in senses:
            if sliding := element.sliding():
                locked = [_is_locked(equations, part, way, ideal, solution) for part, way in sliding]
                jammed[element] = jammed.get(element, False) | np.stack(np.broadcast_arrays(*locked))
    forces = equations.unscaled(solution)
    for flags in jammed.values():
        forces = np.where(flags.any(axis=0), NAN, forces)
    return Equilibrium(solution, forces, senses, jammed)


def _next_senses(equations: Equations, solution: Solution, assumed: Senses) -> tuple[Senses, Senses]:
    """The signs that a solution has, and where they are not those assumed. A force of zero keeps its sign."""
    forces = equations.unscaled(solution)
    senses, turned = {}, {}
    for element, columns in equations.columns.items():
        found = element.senses(forces[columns])
        if found is None:
            continue
        found, before = np.nan_to_num(found), assumed.get(element, 0.0)
        senses[element] = np.where(found != 0, found, before)
        flags = senses[element] != before
        if flags.any():
            turned[element] = flags
    return senses, turned


def _by_member(element: Element, flags: Array) -> Array:
    variants = flags.shape[flags.ndim - element.axes :]
    return np.asarray(flags.reshape(len(element.members), -1, *variants).any(axis=1))


def _is_locked(equations: Equations, part: Component, way: Vector, ideal: Solution, real: Solution) -> Value:
    """The joints that hold a sliding part back without friction would have to drag it along with it."""
    model, numbering = equations.design.model, equations.numbering
    slots = [numbering.slots[part.name, point] for point in part.points]
    nodes = np.array(distinct(numbering.node[slots]))
    shift = np.zeros((numbering.equations, *equations.design.shape))
    for axis in range(2 + model.spatial):
        shift[nodes * len(numbering.directions) + axis] = way[axis]
    work = equations.matrix.transposed().times(shift)
    least = _LEAST_WORK * abs(ideal.forces).max(axis=0)
    elements = {element.family: element for element in equations.elements}
    total: Value = 0.0
    for joint in model.joints_of[part.name]:
        family, member = model.places[joint.name]
        element = elements[family]
        own = equations.columns[element].start + np.flatnonzero(element.owner == member)
        before, now = (work[own] * ideal.forces[own]).sum(axis=0), (work[own] * real.forces[own]).sum(axis=0)
        total = total + np.where(before < -least, now, 0.0)
    return total > 0
