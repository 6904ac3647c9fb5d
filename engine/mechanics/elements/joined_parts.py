"""What a joint's formulas can ask about the parts that it joins."""

import numpy as np

from ...model.model import GROUND, Component, Model
from ...quantities.arrays import NAN, Value, largest, smallest, where
from ..kinematics.kinematics import Kinematics
from ..linalg.vectors import Vector, cross, norm, sub
from ..numbering import Geometry
from ..solved import Machine

# The sine of the largest angle at which two lines are still parallel.
_PARALLEL = 1e-3
# In turns for each turn of the drive.
_LEAST_TURNING = 1e-9


def off_axis(geometry: Geometry, beam: Component, point: str, axis: Vector) -> Value:
    """Whether a beam runs along a direction on neither side of its point."""
    position, found = beam.points.index(point), np.True_
    for other in beam.points[max(position - 1, 0) : position + 2]:
        line = sub(geometry.place(beam.name, other), geometry.place(beam.name, point))
        found = found & (norm(cross(line, axis)) >= _PARALLEL * norm(line))
    return found


def askew(kinematics: Kinematics, joint: Component, own_x: Vector) -> Value:
    """Whether the joint's own x may not be the axis of the shaft or member that it joins."""
    model, stroke, point = kinematics.design.model, kinematics.stroke, joint.points[0]
    if stroke and "rz" not in joint.holds:
        return (
            abs(stroke.rotation(joint.between[0], 1) - stroke.rotation(joint.between[1], 1)) > _LEAST_TURNING
        )
    if joint.family.has_input("angle") or joint.family.has_input("axis"):
        return False
    beams = [part for part in _parts(model, joint) if part.primitive == "beam"]
    if not beams:
        # Nothing says whether the shaft of a planar bearing lies in the plane or across it.
        return not model.spatial and joint.holds == ("x", "y")
    # At a T it is the beam that ends there which is joined.
    ending = [beam for beam in beams if point in (beam.points[0], beam.points[-1])]
    flags = []
    for beam in ending or beams:
        flags.append(beam.family.has_input("up") or off_axis(kinematics.geometry, beam, point, own_x))
    return largest(flags)


def _parts(model: Model, joint: Component) -> list[Component]:
    return [model.parts[name] for name in joint.between if name != GROUND]


def with_material(model: Model, joint: Component) -> list[Component]:
    return [part for part in _parts(model, joint) if part.family.has_input("material")]


def turns(kinematics: Kinematics, joint: Component) -> float:
    """1 if a part has a speed and there is no mechanism."""
    return float(not kinematics.stroke and not kinematics.speeds.keys().isdisjoint(joint.between))


def weakest_strength(machine: Machine, model: Model, joint: Component) -> Value:
    strengths = [machine.components.input(part.name, "material.Rm") for part in with_material(model, joint)]
    return smallest(strengths) if strengths else NAN


def drive_torque(machine: Machine, model: Model, joint: Component) -> Value:
    """The most of what transmissions bring to a part, what they take, and other moments at the point."""
    found: Value = 0.0
    for part in _parts(model, joint):
        brought: list[Value] = []
        taken: list[Value] = []
        direct: list[Value] = []
        for action in machine.actions_on(part.name):
            other, torque = model.joints.get(action.source), action.moment[2]
            if other and other.primitive == "transmission":
                side = taken if other.between[0] == part.name else brought
                side.append(torque)
            elif action.point == joint.points[0] and other is not joint:
                direct.append(torque)
        # What passes through keeps one sign, whichever side is the larger.
        passed_on = -sum(taken) if brought else sum(taken)
        for torque in (sum(brought), passed_on, sum(direct)):
            found = where(abs(torque) <= abs(found), found, torque)
    return found
