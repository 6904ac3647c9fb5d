"""How a strut is held, which decides its default buckling length and whether that length is sure."""

from typing import TYPE_CHECKING, cast

from ...model.model import GROUND, Component
from ...quantities.arrays import Value, where
from ..elements.joint import Joints
from ..linalg.vectors import dot

if TYPE_CHECKING:
    from ..element import Group
    from ..elements.beam.beam import Beams

_SHIFTS = ("x", "y", "z")


def _on_firm_ground(joint: Component) -> bool:
    return GROUND in joint.between and not any(name.startswith("k_") for name in joint.inputs)


def cannot_sway(group: "Group", member: int) -> Value:
    """Whether the ground itself keeps a part from turning, or the model states its buckling length."""
    part, model = group.members[member], group.scope.design.model
    turns = {"rx", "ry", "rz"} if model.spatial else {"rz"}
    firm = list(filter(_on_firm_ground, model.joints_of[part.name]))
    if "buckling_length" in part.inputs or any(turns <= set(joint.holds) for joint in firm):
        return True
    return (
        len(firm) > 1
        and part.primitive == "beam"
        and is_held_at_both_ends(cast("Beams", group), member, firm)
    )


def strut_of(beams: "Beams", member: int) -> tuple[Value, Value]:
    """The length that other parts add to a strut, and 1 if the whole is held at both ends, else 0."""
    held, name, splices = (
        is_held_at_both_ends(beams, member),
        beams.members[member].name,
        beams.statics.splices,
    )
    if not splices.is_spliced(name):
        return 0.0, held
    first, last = splices.beyond((name, 0)), splices.beyond((name, -1))
    added = (first.length + last.length) * (1 - held)
    return added, where(added > 0, (first.pinned & last.pinned) * 1.0, held)


def is_held_at_both_ends(beams: "Beams", member: int, among: list[Component] | None = None) -> Value:
    """1 for a pin-ended link and for a beam that the ground holds sideways at both ends, else 0."""
    beam, model = beams.members[member], beams.scope.design.model
    joints = among or model.joints_of[beam.name]
    ends = (beam.points[0], beam.points[-1])
    shifts = _SHIFTS[: 2 + model.spatial]
    is_link = all(joint.points[0] in ends and set() < set(joint.holds) <= set(shifts) for joint in joints)
    both: Value = 1.0
    for point, segment in zip(ends, (0, -1), strict=True):
        here = [
            joint for joint in joints if joint.points[0] == point and (is_link or GROUND in joint.between)
        ]
        if any(joint.holds[: len(shifts)] == shifts for joint in here):
            continue
        held: Value = 0.0
        for joint in here:
            free = [k for k, direction in enumerate(shifts) if direction not in joint.holds]
            group, index = beams.statics.group_of(joint.name)
            if len(free) == 1 and isinstance(group, Joints):
                slides = group.axis_of(index, free[0])
                held = held + (abs(dot(slides, beams.segments.direction(segment, member))) > 0.9)
        both = both * (held > 0)
    return both
