"""What a joint's formulas can ask about the parts that it joins."""

from typing import TYPE_CHECKING

import numpy as np

from ...model.model import GROUND, Component
from ...quantities.arrays import NAN, Value, largest, smallest, where
from ..linalg.vectors import Vector, cross, norm, sub
from ..numbering import Geometry

if TYPE_CHECKING:
    from ..statics import Statics


def off_axis(geometry: Geometry, beam: Component, point: str, axis: Vector) -> Value:
    """Whether a beam runs along a direction on neither side of its point."""
    at, slots, found = beam.points.index(point), geometry.layout.slots, np.True_
    for other in beam.points[max(at - 1, 0) : at + 2]:
        line = sub(geometry.at(slots[beam.name, other]), geometry.at(slots[beam.name, point]))
        found = found & (norm(cross(line, axis)) >= 1e-3 * norm(line))
    return found


def askew(statics: "Statics", joint: Component, own_x: Vector) -> Value:
    """Whether the joint's own x may not be the axis of the shaft or member that it joins."""
    model, stroke, point = statics.design.model, statics.movement.stroke, joint.points[0]
    if stroke and "rz" not in joint.holds:
        return abs(stroke.rotation(joint.between[0], 1) - stroke.rotation(joint.between[1], 1)) > 1e-9
    if joint.form.has("angle") or joint.form.has("axis"):
        return False
    beams = [part for part in map(model.parts.get, joint.between) if part and part.primitive == "beam"]
    if not beams:
        # Nothing says whether the shaft of a planar bearing lies in the plane or across it.
        return not model.spatial and joint.holds == ("x", "y")
    # At a T it is the beam that ends there which is joined.
    beams = [beam for beam in beams if point in (beam.points[0], beam.points[-1])] or beams
    return largest([beam.form.has("up") or off_axis(statics.geometry, beam, point, own_x) for beam in beams])


def _drive_torque(statics: "Statics", joint: Component) -> Value:
    """The most of what transmissions bring to a part, what they take, and other moments at the point."""
    joints, found = statics.design.model.joints, 0.0
    for part in (each for each in joint.between if each != GROUND):
        brought: list[Value] = []
        taken: list[Value] = []
        direct: list[Value] = []
        for each in statics.actions_on(part):
            if each.source in joints and not joints[each.source].holds:
                (taken if joints[each.source].between[0] == part else brought).append(each.moment[2])
            elif each.point == joint.points[0] and each.source != joint.name:
                direct.append(each.moment[2])
        # What passes through keeps one sign, whichever side is the larger.
        for torque in (sum(brought), -sum(taken) if brought else sum(taken), sum(direct)):
            found = where(abs(torque) <= abs(found), found, torque)
    return found


def of_joined(statics: "Statics", joint: Component, name: str) -> Value:
    design, movement = statics.design, statics.movement
    if name == "rpm_joined":
        return movement.relative_speed(joint)
    if name == "turns":
        return float(not movement.stroke and any(part in movement.speeds for part in joint.between))
    if name == "T_drive":
        return _drive_torque(statics, joint)
    parts = design.model.parts
    known = [part for part in joint.between if part in parts and parts[part].form.has("material")]
    if name == "Rm_joined":
        return smallest([design.of(part, "material.Rm") for part in known]) if known else NAN
    return float(len(known) if name == "known_parts" else len(joint.between) - len(known))
