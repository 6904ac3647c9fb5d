"""Equilibrium with friction and other losses.

A loss goes with the size of a force, and so depends on its sign. Each round solves with the signs that
the round before found, until none turns. Where they never settle, or friction locks a guide, it is jammed.
"""

from typing import NamedTuple

import numpy as np

from ..model.model import Component
from ..quantities.arrays import NAN, Array, Flags, Value, distinct
from .element import Element
from .equations import Equations
from .linalg.solver import Solution
from .linalg.vectors import Vector

# Signs that settle do so within a few rounds. Those that still turn after this many are taken to be jammed.
_MOST_ROUNDS = 12
# As a share of the largest force: less work than this is round-off.
_LEAST_WORK = 1e-9

# For each element that has losses, the signs that they depend on, as [member, ..., variants].
Senses = dict[Element, Array]


class Equilibrium(NamedTuple):
    """The forces of a design."""

    solution: Solution
    # In N and N·mm, as [column, variants]. NaN in a variant in which anything is jammed.
    forces: Array
    senses: Senses
    # As [member, variants].
    jammed: dict[Element, Array]


class _Round(NamedTuple):
    """A solution, and what it says of the signs that were assumed for it."""

    solution: Solution
    senses: Senses
    # Flags in the shape of the senses, for those elements alone in which a sign has turned.
    turned: dict[Element, Array]


def with_losses(equations: Equations) -> Equilibrium:
    """The forces once the signs have settled. The first round is without losses."""
    ideal = equations.solve(equations.matrix)
    last = _round_of(equations, ideal, {})
    if last.senses:
        last = _settled(equations, last)
    jammed = _jammed(equations, ideal, last)
    forces = equations.unscaled(last.solution)
    for flags in jammed.values():
        forces = np.where(flags.any(axis=0), NAN, forces)
    return Equilibrium(last.solution, forces, last.senses, jammed)


def _settled(equations: Equations, first: _Round) -> _Round:
    """The first round with losses in which no sign turns, or else the last that is allowed."""
    last = first
    for _ in range(_MOST_ROUNDS - 1):
        solution = equations.solve(equations.with_losses(last.senses))
        last = _round_of(equations, solution, last.senses)
        if not last.turned:
            break
    return last


def _round_of(equations: Equations, solution: Solution, assumed: Senses) -> _Round:
    """The signs that a solution has, and where they are not those assumed. A force of zero keeps its sign."""
    forces = equations.unscaled(solution)
    senses: Senses = {}
    turned = {}
    for element, columns in equations.columns.items():
        found = element.senses(forces[columns])
        if found is None:
            continue
        found = np.nan_to_num(found)
        before = assumed.get(element, 0.0)
        senses[element] = np.where(found != 0, found, before)
        has_turned = senses[element] != before
        if has_turned.any():
            turned[element] = has_turned
    return _Round(solution, senses, turned)


def _jammed(equations: Equations, ideal: Solution, last: _Round) -> dict[Element, Array]:
    """Where signs have not settled or friction locks a guide, as [member, variants]."""
    jammed = {element: _by_member(element, flags) for element, flags in last.turned.items()}
    if equations.kinematics.stroke:
        # In motion, a guide that locks shows as signs that do not settle.
        return jammed
    for element in last.senses:
        locked = []
        for part, way in element.sliding():
            locked.append(_is_locked(equations, part, way, ideal, last.solution))
        if locked:
            jammed[element] = jammed.get(element, False) | np.stack(np.broadcast_arrays(*locked))
    return jammed


def _by_member(element: Element, flags: Array) -> Array:
    """From [member, ..., variants] to [member, variants]: whether any is set."""
    variants = flags.shape[flags.ndim - element.axes :]
    return np.asarray(flags.reshape(len(element.members), -1, *variants).any(axis=1))


def _work_of_columns(equations: Equations, part: Component, way: Vector) -> Array:
    """The work that a unit of each column does while the part alone shifts by `way`: [column, variants]."""
    numbering = equations.numbering
    slots = [numbering.slots[part.name, point] for point in part.points]
    nodes = np.array(distinct(numbering.node[slots]))
    shift = np.zeros((numbering.equations, *equations.design.shape))
    for axis in range(numbering.dimensions):
        shift[nodes * len(numbering.directions) + axis] = way[axis]
    return equations.matrix.transposed().times(shift)


def _is_locked(equations: Equations, part: Component, way: Vector, ideal: Solution, real: Solution) -> Flags:
    """The joints that hold a sliding part back without friction would have to drag it along with it."""
    model = equations.design.model
    work = _work_of_columns(equations, part, way)
    least = _LEAST_WORK * abs(ideal.forces).max(axis=0)
    elements = {element.family: element for element in equations.elements}
    total: Value = 0.0
    for joint in model.joints_of[part.name]:
        family, member = model.places[joint.name]
        element = elements[family]
        columns = equations.columns[element].start + np.flatnonzero(element.owner == member)
        without_friction = (work[columns] * ideal.forces[columns]).sum(axis=0)
        with_friction = (work[columns] * real.forces[columns]).sum(axis=0)
        holds_back = without_friction < -least
        total = total + np.where(holds_back, with_friction, 0.0)
    return total > 0
