"""The turns that sway is made of: each way in which a beam's segment or a body can turn as a whole.

A turn by θ under the part's forces adds D θ² / 2 to the potential; for a segment D = N L.
"""

from typing import NamedTuple

import numpy as np

from ...model.model import Component
from ...quantities.arrays import Array, Index, Value, spread
from ..element import Element
from ..elements.beam.centre_line import Station
from ..elements.beam.solved import SolvedBeams
from ..elements.body import SolvedBodies
from ..linalg.sparse import Entries, joined
from ..linalg.vectors import GLOBAL, ZERO, Vector, dot, scale, sub
from ..numbering import Act
from ..solved import Solved


class Turns(NamedTuple):
    """Those of one family. All turns of a machine are numbered in one sequence."""

    solved: Solved[Element]
    # The number of its first turn, and for each turn the member that it belongs to.
    start: int
    owner: Index
    # Turns, and the unit couples that do work on them.
    couples: list[tuple[Index, Act]]
    # Its share of D, in N·mm.
    potential: Entries

    @property
    def numbers(self) -> slice:
        return slice(self.start, self.start + len(self.owner))


def turns_of(elements: list[Solved[Element]]) -> list[Turns]:
    """For each family of beams or bodies."""
    families = []
    start = 0
    for solved in elements:
        if isinstance(solved, SolvedBeams):
            turns = _of_beams(solved, start)
        elif isinstance(solved, SolvedBodies):
            turns = _of_bodies(solved, start)
        else:
            continue
        families.append(turns)
        start = turns.numbers.stop
    return families


def _of_beams(beams: SolvedBeams, start: int) -> Turns:
    """A segment's chord turns within the plane, and in space toward its own y and z."""
    segments = beams.element.segments
    ways = (1,) if segments.is_planar else (1, 2)
    segment_count, member_count = segments.shape
    own_numbers = np.arange(len(ways) * segment_count * member_count)
    numbers = start + own_numbers

    per_span = np.where(segments.real, 1 / segments.span, 0.0)
    couples = []
    for way, columns in zip(ways, numbers.reshape(len(ways), *segments.shape), strict=True):
        couples.append((columns, Act(segments.slots[1:], scale(segments.frame[way], per_span))))
        couples.append((columns, Act(segments.slots[:-1], scale(segments.frame[way], -per_span))))

    middle = Station(segments.span / 2, segments.middle)
    normal_force = segments.carried(beams.cuts.unknowns, middle).force[0]
    potential = np.where(segments.real, normal_force * segments.span, 0.0)
    potential = spread(potential, segments.shape, beams.axes)
    for_one_way = potential.reshape(-1, *potential.shape[2:])
    diagonal = Entries(numbers, numbers, np.concatenate([for_one_way] * len(ways)))
    return Turns(beams, start, own_numbers % member_count, couples, diagonal)


def _of_bodies(bodies: SolvedBodies, start: int) -> Turns:
    """A body turns about its first point: about z, and in space about x and y too."""
    axes = (0, 1, 2) if bodies.family.spatial else (2,)
    slot_of = bodies.element.geometry.numbering.slots
    slots = np.array([slot_of[body.name, body.points[0]] for body in bodies.members])
    own_numbers = np.arange(len(slots) * len(axes))
    numbers = start + own_numbers.reshape(len(slots), len(axes))

    couples = []
    for axis, about_axis in zip(axes, numbers.T, strict=True):
        couples.append((about_axis, Act(slots, ZERO, GLOBAL[axis])))

    rows, columns = [], []
    values: list[Array] = []
    for body, of_body in zip(bodies.members, numbers.tolist(), strict=True):
        forces_and_arms = _forces_and_arms(bodies, body)
        for row, i in zip(of_body, axes, strict=True):
            for column, j in zip(of_body, axes, strict=True):
                rows.append(row)
                columns.append(column)
                values.append(spread(_potential(forces_and_arms, i, j), (), bodies.axes)[None])
    potential = Entries(np.array(rows), np.array(columns), joined(values))
    return Turns(bodies, start, own_numbers // len(axes), couples, potential)


def _forces_and_arms(bodies: SolvedBodies, body: Component) -> list[tuple[Vector, Vector]]:
    """Each force on a body, with its arm from the first point. A body of one point has no arms."""
    if len(body.points) < 2:
        return []
    geometry = bodies.element.geometry
    pivot = geometry.place(body.name, body.points[0])
    found = []
    for action in bodies.machine.actions_on(body.name):
        arm = sub(geometry.place(body.name, action.point), pivot)
        found.append((action.force, arm))
    return found


def _potential(forces_and_arms: list[tuple[Vector, Vector]], i: int, j: int) -> Value:
    """A body's D for turns about the axes i and j: the sum of (F · r) δij − (Fi rj + Fj ri) / 2."""
    delta = float(i == j)
    total: Value = 0.0
    for F, r in forces_and_arms:
        total = total + (dot(F, r) * delta - (F[i] * r[j] + F[j] * r[i]) / 2)
    return total
