"""What a joint's formulas can ask about the parts that it joins."""

import numpy as np

from ...model.model import GROUND, Component, Model
from ...quantities.arrays import NAN, Flags, Value, smallest, where
from ..kinematics.kinematics import Kinematics
from ..linalg.vectors import Vector, cross, norm, sub
from ..numbering import Geometry
from ..solved import Machine

# The sine of the largest angle at which two lines are still parallel.
_PARALLEL = 1e-3
# In turns for each turn of the drive: two parts that differ less turn together.
_LEAST_TURNING = 1e-9


def first_part_but(joint: Component, other: str) -> str:
    """The first that it joins, leaving out `other`."""
    first, *_ = [part for part in joint.between if part != other]
    return first


def off_axis(geometry: Geometry, beam: Component, point: str, axis: Vector) -> Flags:
    """Whether a beam runs along a direction on neither side of its point."""
    position = beam.points.index(point)
    found: Flags = np.True_
    for neighbour in beam.points[max(position - 1, 0) : position + 2]:
        line = sub(geometry.place(beam.name, neighbour), geometry.place(beam.name, point))
        found = found & (norm(cross(line, axis)) >= _PARALLEL * norm(line))
    return found


def askew(kinematics: Kinematics, joint: Component, own_x: Vector) -> Flags:
    """Whether the joint's own x may not be the axis of the shaft or member that it joins."""
    model = kinematics.design.model
    stroke = kinematics.stroke
    if stroke and "rz" not in joint.holds:
        turning = stroke.rotation(joint.between[0], 1) - stroke.rotation(joint.between[1], 1)
        return np.abs(turning) > _LEAST_TURNING
    if joint.family.has_input("angle") or joint.family.has_input("axis"):
        return False
    beams = _joined_beams(model, joint)
    if not beams:
        # Nothing says whether the shaft of a planar bearing lies in the plane or across it.
        return not model.spatial and joint.holds == ("x", "y")
    found: Flags = False
    for beam in beams:
        found = found | _may_differ(kinematics.geometry, beam, joint.points[0], own_x)
    return found


def _may_differ(geometry: Geometry, beam: Component, point: str, own_x: Vector) -> Flags:
    """Whether a beam's axes may not be the joint's. With `up`, its section can be turned any way."""
    if beam.family.has_input("up"):
        return True
    return off_axis(geometry, beam, point, own_x)


def _joined_beams(model: Model, joint: Component) -> list[Component]:
    """At a T it is the beam that ends there which is joined."""
    ending = []
    passing = []
    for part in _parts(model, joint):
        if part.primitive != "beam":
            continue
        if joint.points[0] in (part.points[0], part.points[-1]):
            ending.append(part)
        else:
            passing.append(part)
    return ending if ending else passing


def _parts(model: Model, joint: Component) -> list[Component]:
    return [model.parts[name] for name in joint.between if name != GROUND]


def with_material(model: Model, joint: Component) -> list[Component]:
    """Those of its parts that have a material."""
    return [part for part in _parts(model, joint) if part.family.has_input("material")]


def turns(kinematics: Kinematics, joint: Component) -> float:
    """1 if a part has a speed and there is no mechanism."""
    if kinematics.stroke:
        return 0.0
    return float(any(part in kinematics.speeds for part in joint.between))


def weakest_strength(machine: Machine, model: Model, joint: Component) -> Value:
    """The least tensile strength among its parts, in MPa. Unknown if none has a material."""
    parts = with_material(model, joint)
    if not parts:
        return NAN
    return smallest([machine.components.input(part.name, "material.Rm") for part in parts])


def drive_torque(machine: Machine, model: Model, joint: Component) -> Value:
    """In N·mm about z: the largest in size of the torques on its parts, with its sign."""
    found: Value = 0.0
    for part in _parts(model, joint):
        for torque in _torques_on(machine, model, joint, part):
            found = where(np.abs(torque) <= np.abs(found), found, torque)
    return found


def _torques_on(machine: Machine, model: Model, joint: Component, part: Component) -> list[Value]:
    """What transmissions bring to a part, what they take, and the other moments at the joint's point."""
    brought: list[Value] = []
    taken: list[Value] = []
    direct: list[Value] = []
    for action in machine.actions_on(part.name):
        source = model.joints.get(action.source)
        torque = action.moment[2]
        if source and source.primitive == "transmission":
            is_driver = source.between[0] == part.name
            if is_driver:
                taken.append(torque)
            else:
                brought.append(torque)
        elif action.point == joint.points[0] and source is not joint:
            direct.append(torque)
    # What passes through keeps one sign, whichever side is the larger.
    passed_on = -sum(taken) if brought else sum(taken)
    return [sum(brought), passed_on, sum(direct)]
