"""Joints that slide along a beam: the beam's point goes with them, so that the load travels."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import numpy as np

from ...errors import refusal
from ...model.bounds import Fault
from ...model.model import GROUND, Component, Model, hub_of
from ...quantities.arrays import Value
from ..linalg.vectors import Vector, cross, dot, norm, scale, sub
from ..numbering import Geometry

_STILL = 1e-6


def _sliders(model: Model) -> Iterator[Component]:
    for joint in model.joints.values():
        if joint.holds and joint.holds[:2] != ("x", "y") and hub_of(joint) != GROUND:
            yield joint


def _is_free_to_travel(model: Model, joint: Component) -> bool:
    """The point lies within a beam of one section, and nothing else is tied to it."""
    rail, point = model.parts[hub_of(joint)], joint.points[0]
    users = [
        (part, at)
        for each in (*model.joints_of[rail.name], *model.details.values())
        for part, at in zip(each.between, each.points * len(each.between), strict=False)
    ]
    users += [(load.part, at) for load in model.loads.values() for at in load.points]
    users += [load.against for load in model.loads.values() if load.against]
    return (
        rail.primitive == "beam"
        and len(joint.between) == 2
        and point in rail.points[1:-1]
        and not rail.family.has_input("diameters")
        and Counter(users)[rail.name, point] == rail.points.count(point) == 1
    )


def _stands(geometry: Geometry, part: Component) -> Value:
    places = (value for point in part.points for value in geometry.place(part.name, point)[:2])
    return sum(np.ptp(value, axis=-1, keepdims=True) for value in places) < _STILL


def _in_line(a: Vector, b: Vector) -> Value:
    return (abs(cross(a, b)[2]) <= 1e-3 * norm(a) * norm(b)) & (dot(a, b) > 0)


def _carry(model: Model, geometry: Geometry, joint: Component) -> Value:
    """Moves the beam's point with the slider. Gives the positions in which it should and cannot.

    A guide across a beam, or beyond its end, is a bracket: it acts at the point, with a moment.
    """
    rail, point = model.parts[hub_of(joint)], joint.points[0]
    own, slider = geometry.place(rail.name, point), geometry.place(joint.between[0], point)
    slid = sub(slider, own)
    sides = [
        sub(geometry.place(rail.name, pair[pair[0] == point]), own)
        for pair in pairwise(rail.points)
        if point in pair
    ]
    runs = [_in_line(slid, side) & (norm(slid) > _STILL) for side in sides]
    if not _is_free_to_travel(model, joint):
        return np.any(runs, axis=0)
    within = np.any([run & (norm(slid) < norm(side)) for run, side in zip(runs, sides, strict=True)], axis=0)
    follows = within & _in_line(sides[0], scale(sides[1], -1.0))
    for values, place in zip(geometry.positions[:2], slider, strict=False):
        np.copyto(values[geometry.numbering.slots[rail.name, point]], place, where=follows)
    return np.any(runs, axis=0) & ~follows


def with_travelling_points(model: Model, rigid: Geometry) -> tuple[Geometry, list[Fault]]:
    """And what is wrong with the sliders. In `rigid`, every point keeps its place on its part."""
    assert model.motion
    x, y, z = rigid.positions
    geometry, faults = Geometry(rigid.numbering, (np.array(x), np.array(y), z)), []
    for joint in _sliders(model):
        first, rail, name = model.parts[joint.between[0]], model.parts[hub_of(joint)], joint.name
        if name == model.motion.ram or (first.primitive == "beam" and "rz" in joint.holds):
            error = partial(refusal, "slider_first", name, name=name, part=rail.name)
            faults.append(Fault(_stands(geometry, first) & ~_stands(geometry, rail), error))
        if rail.primitive == "beam":
            error = partial(refusal, "rail", name, name=name, part=rail.name, point=joint.points[0])
            faults.append(Fault(_carry(model, geometry, joint), error))
    return geometry, faults
