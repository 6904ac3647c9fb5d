"""Where the eigenvalues are needed: wherever anything is compressed, unless a cheap bound rules them out.

A straight beam that the ground keeps from turning at one point is at least as stiff as a cantilever from
there, whatever else holds it. If all compressed parts are such, the worst of them bounds the whole machine.
"""

from collections.abc import Callable

import numpy as np

from ...model.model import GROUND, Component
from ...quantities.arrays import Array, Flags, Value, spread
from ..elements.joint import Joints
from ..linalg.vectors import X
from ..numbering import FIRST_TURN
from ..statics import Statics
from .slopes import Slopes

# The loads over the critical ones. Below the first, nothing buckles at any safety in use. Below the second,
# second order adds less than that share.
_CANNOT_BUCKLE = 0.01
NEGLIGIBLE = 0.005
# A tie's strain times the square of its force over the load. Two ties nearly in line sag further by about
# four times that share of their sag.
_STAYS_IN_SHAPE = 0.01


def as_cantilevers(slopes: Slopes, is_clamp: Callable[[Component], bool]) -> Array:
    """A bound on the loads over the critical ones, as [member, variants]. Not finite where there is none."""
    beams, segments = slopes.beams, slopes.segments
    reach = np.full_like(segments.length, np.inf)
    for joint in filter(is_clamp, beams.model.joints_of[GROUND]):
        for part in set(joint.between) - {GROUND}:
            family, member = beams.model.places[part]
            if family is beams.family:
                before = segments.span[: beams.members[member].points.index(joint.points[0]), member].sum(
                    axis=0
                )
                reach[member] = np.minimum(
                    reach[member], np.maximum(before, segments.length[member] - before)
                )
    reach = np.where(beams.result("corners") > 0, np.inf, reach)
    give: Value = slopes.softest * (2 * reach / np.pi) ** 2
    for way in slopes.ways:
        give = give + spread(slopes.shearing(way), segments.shape, beams.axes).max(axis=0)
    return np.where(slopes.compression > 0, slopes.compression * give, 0.0)


def may_buckle(bounds: Array) -> Array:
    """As [variants], from `as_cantilevers`."""
    return np.asarray(~(bounds.max(axis=0) <= _CANNOT_BUCKLE))


def may_bend_further(slopes: Slopes, raised_bounds: Array) -> Array:
    """As [variants]: whether compression can add to a moment that there is."""
    is_bent: Flags = np.True_
    if not slopes.segments.is_loaded:
        forces = slopes.statics.forces_of(slopes.beams)
        across = [columns for direction, columns in slopes.beams.columns.items() if direction]
        is_bent = (forces[np.array(across)] != 0).any(axis=(0, 1))
    return np.asarray((is_bent & (raised_bounds > NEGLIGIBLE)).any(axis=0))


def may_straighten(slopes: Slopes, largest_load: Array) -> Array:
    """As [variants]: whether a tie carries so much more than the loads that it may lie nearly in line."""
    tension = np.maximum(slopes.statics.forces_of(slopes.beams)[slopes.beams.columns[0]], 0.0)
    per_force, _, _ = slopes.segments.strain(X)
    leverage = tension / np.where(largest_load > 0, largest_load, np.inf)
    return np.asarray((tension * per_force * leverage**2 > _STAYS_IN_SHAPE).any(axis=(0, 1)))


def may_slide_off(joints: Joints, statics: Statics) -> Array:
    """As [variants]: whether a joint carries a force that tilts with its parts, while it can shift."""
    columns = (joints.direction < FIRST_TURN) & np.isin(joints.end, joints.ends_that_slide())
    return np.asarray((abs(statics.forces_of(joints)[columns]) > 0).any(axis=0))
