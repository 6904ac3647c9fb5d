"""Reads how a machine is driven: the direction of its drive trains, its motion, and its duty."""

from typing import Any

from ...errors import Text, refusal, unknown
from ...formulas.tree import names_in
from ...library.contracts import SCREW
from ...quantities.dimensions import ANGLE, NUMBER
from ...syntax.validation import validate
from ..model import Component, Duty, Motion
from .assembly import AssemblyReader
from .parameters import used_parameters
from .schema import DutySchema, MotionSchema

_TURNINGS = {"anticlockwise": 1.0, "clockwise": -1.0}
_STEPS = (36, 3600)


def refuse_faulty_trains(parts: dict[str, Component], joints: dict[str, Component]) -> None:
    """Efficiency counts from the first part to the second, so that order must lead away from the source."""
    links = [joint for joint in joints.values() if joint.primitive == "transmission"]
    if not links:
        return
    import networkx as nx

    graph = nx.Graph(link.between[:2] for link in links)
    for train in nx.connected_components(graph):
        members = [parts[name] for name in parts if name in train]
        timed = [part for part in members if part.family.states("speed")]
        if len(timed) > 1:
            raise refusal("two_speeds", timed[1].name, first=timed[0].name, second=timed[1].name)
        sources = {part.name for part in members if part.is_source}
        steps = nx.multi_source_dijkstra_path_length(graph, sources) if sources else {}
        for link in links:
            if steps.get(link.between[0], 0) > steps.get(link.between[1], 0):
                raise refusal("driver_first", link.name, name=link.name, driver=link.between[1])


def read_motion(node: Any, assembly: AssemblyReader) -> Motion | None:
    profiled = [load for load in assembly.loads.values() if load.profile]
    if node is None:
        for load in profiled:
            raise refusal("needs_motion", load.name, name=load.name, key="motion")
        return None
    spec = validate(MotionSchema, node, "motion")
    reader, names = assembly.reader, assembly.names
    if assembly.components.spatial:
        raise refusal("motion_planar", node)
    if spec.drive not in assembly.spec.parts:
        raise unknown("part", spec.drive, assembly.spec.parts)
    if spec.turning and spec.turning not in _TURNINGS:
        raise unknown("choice", spec.turning, _TURNINGS)
    sliding = [
        name for name, joint in assembly.joints.items() if "y" in joint.holds and "x" not in joint.holds
    ]
    if spec.ram and spec.ram not in sliding:
        raise unknown("guide", spec.ram, sliding)
    if not any(part.is_source for part in assembly.parts.values()) and len(assembly.parts) == len(
        assembly.spec.parts
    ):
        raise refusal("needs_source", node)
    for joint in assembly.joints.values():
        if joint.family.behaves_as(SCREW):
            raise refusal("screw_in_motion", joint.name, name=joint.name)
    angle = reader.formula(spec.angle, names, ANGLE)
    _refuse_loads_on_angle(spec.angle, assembly)
    for load in profiled:
        if load.over == "travel" and not spec.ram:
            raise refusal("needs_motion", load.name, name=load.name, key="motion: {ram: …}")
    if len(spec.range) not in (0, 2):
        raise refusal("needs_range", node, name="motion")
    steps = reader.constant(spec.steps, NUMBER) if spec.steps else 360
    if not _STEPS[0] <= steps <= _STEPS[1] or steps != int(steps):
        raise refusal("motion_steps", spec.steps, least=_STEPS[0], most=_STEPS[1])
    limits = tuple(reader.formula(each, names, ANGLE) for each in spec.range)
    return Motion(
        node.place,
        spec.drive,
        _TURNINGS[spec.turning or "anticlockwise"],
        angle,
        limits,
        int(steps),
        spec.ram,
    )


def _refuse_loads_on_angle(angle: Text, assembly: AssemblyReader) -> None:
    """Such a load would stay as it is in the drawn position, which is not what its formula suggests."""
    for load in assembly.loads.values():
        direct = {name for entry in load.entries for name in names_in(entry.tree)}
        if angle in used_parameters(assembly.components.parameters, direct):
            raise refusal("load_on_angle", load.name, name=load.name, angle=angle)


def read_duty(node: Any, assembly: AssemblyReader) -> Duty | None:
    if node is None:
        return None
    spec, cases = validate(DutySchema, node, "duty"), assembly.components.parameters.cases
    for case in spec.between:
        if case not in cases:
            raise unknown("case", case, cases)
    if spec.over not in (None, "stroke"):
        raise unknown("choice", spec.over, ["stroke"])
    if (spec.over and assembly.spec.motion is None) or not (spec.between or spec.over):
        raise refusal("bad_duty", node)
    factor = spec.application_factor and assembly.reader.entry(
        spec.application_factor, "application_factor", assembly.names, NUMBER
    )
    return Duty(tuple(map(str, spec.between or cases)), factor or None)
