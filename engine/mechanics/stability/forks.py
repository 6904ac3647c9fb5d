"""What keeps a beam from tipping: how far apart its supports are, and how far they let it twist."""

from itertools import pairwise

import numpy as np

from ...library.contracts import PIN
from ...model.model import GROUND, Component
from ...quantities.arrays import Array, Value, largest, spread
from ..assembly import Rows
from ..elements.beam.beam import Beams
from ..elements.beam.bowing import WAYS
from ..elements.beam.centre_line import Straight
from ..elements.beam.segments import gauss
from ..elements.beam.solved import SolvedBeams
from ..elements.joint import Joints
from ..linalg.solver import Mixed
from ..linalg.sparse import joined, solve
from ..linalg.vectors import ZERO, dot, vector_of
from ..numbering import Act
from ..solved import Solved
from .restraint import ALONG_THE_STRUT, ROTATIONS, holds_across
from .slopes import Slopes

# In rad for each N·mm: the give of supports that leave a beam free to twist.
_FREE = 1.0
# As a share of a free motion's largest shift: a twist that moves less takes no part in it.
_LEAST_MOTION = 1e-7
_TORQUES_AT_ONCE = 100


def _grips(joint: Component) -> bool:
    """In space. A pin holds no moment in the equations, but it does keep its parts from twisting."""
    return bool(ROTATIONS & set(joint.holds)) or joint.family.behaves_as(PIN)


def _is_fork(joint: Component, solved: Solved[Beams], member: int) -> bool:
    """In a planar model every firm support counts as one, but for one that holds along the beam alone."""
    if GROUND not in joint.between or not holds_across(joint):
        return False
    if solved.model.spatial:
        return _grips(joint) and not any(joint.family.states(f"k_{rotation}") for rotation in ROTATIONS)
    joints, number = solved.machine.find(joint.name)
    if set(joint.holds) in ({"x"}, {"y"}) and isinstance(joints.element, Joints):
        held = joints.element.axis_of(number, 0 if "x" in joint.holds else 1)
        along, _, _ = solved.element.axes_at(member, joint.points[0])
        return not np.all(np.abs(dot(held, along)) > ALONG_THE_STRUT)
    return True


def forks_of(solved: Solved[Beams], member: int) -> set[str]:
    """The points at which the ground or a brace keeps it from twisting."""
    model, beam = solved.model, solved.members[member]
    supports = {joint.points[0] for joint in model.joints_of[beam.name] if _is_fork(joint, solved, member)}
    return supports | model.braced.intersection(beam.points)


def free_length(solved: Solved[Beams], member: int, by_its_ends: Value) -> Value:
    """In mm: the length between forks, where they tell more than its ends do."""
    beams, model, beam = solved.element, solved.model, solved.members[member]
    forks = forks_of(solved, member)
    if len(forks) > 1 or not model.braced.isdisjoint(beam.points):
        return np.minimum(by_its_ends, _longest_stretch(beams, member, forks))
    if model.spatial:
        gripped = {joint.points[0] for joint in model.joints_of[beam.name] if _grips(joint)}
        if len(gripped) == 1:
            return np.maximum(by_its_ends, _longest_stretch(beams, member, gripped))
    return by_its_ends


def _longest_stretch(beams: Beams, member: int, points: set[str]) -> Value:
    """Between some points. An overhang adds twice its length to the stretch that it hangs on."""
    spans = beams.segments.span[:, member]
    path = beams.members[member].points
    places = [spans[:position].sum(axis=0) for position, point in enumerate(path) if point in points]
    before, after = 2 * places[0], 2 * (spans.sum(axis=0) - places[-1])
    stretches = [end - start for start, end in pairwise(places)]
    if not stretches:
        return np.maximum(before, after)
    stretches[0] = stretches[0] + before
    stretches[-1] = stretches[-1] + after
    return largest(stretches)


def may_roll(solved: Solved[Beams], member: int) -> bool:
    """Whether it has no fork, nor in space a pin, whose stiffness against twist the model does not have."""
    joints = solved.model.joints_of[solved.members[member].name]
    has_pin = solved.model.spatial and any(joint.family.behaves_as(PIN) for joint in joints)
    return not (has_pin or forks_of(solved, member))


def torques_at_joints(beams: Beams, members: list[int]) -> tuple[list[int], list[Act]]:
    """A unit torque about the beam's own axis at each of its joints, and the member that each is on."""
    owners, torques = [], []
    for member in members:
        beam = beams.members[member]
        for point in dict.fromkeys(
            joint.points[0] for joint in beams.model.joints_of[beam.name] if joint.holds
        ):
            along, _, _ = beams.axes_at(member, point)
            slots = np.array([beams.geometry.numbering.slots[beam.name, point]])
            owners.append(member)
            torques.append(Act(slots, ZERO, vector_of([spread(value, (1,), beams.axes) for value in along])))
    return owners, torques


def twists(torques: list[Act], rows: Rows, mixed: Mixed, kept: Array, free_motion: Array | None) -> Array:
    """In rad for each N·mm, under each torque alone, as [torque, variants]. Infinite where nothing resists.

    `kept` marks the rows that `mixed` has, and `free_motion` is a mixture of all that strain nothing.
    """
    found = []
    force_count = mixed.matrix.shape[0] - int(kept.sum())
    for start in range(0, len(torques), _TORQUES_AT_ONCE):
        loads = [rows.vector([torque]) for torque in torques[start : start + _TORQUES_AT_ONCE]]
        no_gaps = np.zeros((force_count, *(1,) * rows.axes))
        solutions = solve(mixed.matrix, [joined([no_gaps, -load[kept]]) for load in loads], mixed.factors)
        for load, solution in zip(loads, solutions, strict=True):
            twist = (load[kept] * solution[force_count:]).sum(axis=0) * mixed.typical
            if free_motion is not None:
                least = _LEAST_MOTION * abs(load).max(axis=0) * abs(free_motion).max(axis=0)
                twist = np.where(abs((load * free_motion).sum(axis=0)) > least, np.inf, twist)
            found.append(twist)
    return np.stack(np.broadcast_arrays(*found))


def rolling(solved: SolvedBeams, slopes: Slopes, owners: list[int], by_torque: Array) -> Array:
    """The loads over those at which each member rolls over as a whole, as [member, variants].

    A twist φ turns a share of its moment toward its weaker axis, which frees φ² / 2 times the integral of M²
    times the difference of its flexibilities. Its firmest support resists that.
    """
    least = np.full((len(solved.members), *by_torque.shape[1:]), np.inf)
    np.minimum.at(least, owners, by_torque)
    least[~np.isin(np.arange(len(least)), owners)] = 0.0
    segments = slopes.segments
    chord = Straight(0.0, segments.span, segments.real)
    freed: Value = 0.0
    for u, weight in gauss(4):
        moment = segments.into_frame(segments.carried(solved.cuts.unknowns, chord.station(u)).moment)
        for way in slopes.ways:
            other = 1 - way
            softer = slopes.bending(other, other) - slopes.bending(way, way)
            softer = np.maximum(softer, 0.0) + 2 * np.abs(slopes.bending(0, 1))
            freed = freed + dot(moment, WAYS[way][1]) ** 2 * softer * weight * segments.span
    return np.asarray(np.sqrt(np.clip(least, 0.0, _FREE) * np.sum(freed, axis=0)))
