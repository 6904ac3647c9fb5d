"""The machine to scale, with supports and loads, coloured by utilisation."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np
from markupsafe import Markup

from ...checking.evaluation import Evaluation
from ...checking.result import Check
from ...derivation.traces import Traces
from ...library.contracts import CUTOUT, GAUGE, MESH, PLATE
from ...mechanics.elements.joint import Joints
from ...model.model import GROUND, Component
from ...quantities.arrays import Array
from ...quantities.dimensions import FORCE
from ...quantities.display import Display, Quantity
from ...texts import Message, say
from .arrows import Arrows, Label
from .stage import Stage
from .svg import BLUE, FAINT, GRID_LINE, INK, Point, outline

COLOURS = {
    "pass": "#2e8b57",
    "high": "#a3a82b",
    "waived": "#d9822b",
    "fail": "#c62828",
    "not_evaluated": "#7a5bb5",
    "none": "#9aa5b1",
}
HIGH = 0.8
_MOST_LABELS = 40
_UNMARKED = (PLATE, GAUGE, CUTOUT)


def shade(check: Check | None) -> str:
    if check is None:
        return "none"
    return "high" if check.status == "pass" and (check.utilisation or 0) > HIGH else check.status


def sketch(
    evaluation: Evaluation,
    checks: Sequence[Check],
    display: Display,
    variant: tuple[int, ...] = (),
    *,
    live: bool = False,
) -> Markup:
    """`checks` come worst first. A `live` one is for the wall: it also tells each joint's force."""
    stage = _whole_stage(Traces(evaluation, variant), display, (680, 440), 68, snug=live)
    return _Sketch(stage, checks, display, live).machine()


def plain_sketch(evaluation: Evaluation, display: Display) -> Markup:
    """A small one with names alone, which asserts no force and no utilisation."""
    stage = _whole_stage(Traces(evaluation), display, (680, 270), 56, snug=False)
    return _Sketch(stage, (), display, False, with_values=False).machine()


def _whole_stage(traces: Traces, display: Display, size: Point, margin: float, *, snug: bool) -> Stage:
    """With room for the whole machine, and the paths of a mechanism's points drawn."""
    swept, title = traces.swept(), say(Message("report.sketch"), display.lang)
    places = np.concatenate([traces.drawn_positions, swept.reshape(-1, 3)])
    stage = Stage(traces, title, size, margin, places, snug=snug)
    for path in swept:
        stage.canvas.line(stage.places(path), GRID_LINE, 1.2)
    return stage


def free_body(
    evaluation: Evaluation,
    part: str,
    checks: Sequence[Check],
    display: Display,
    variant: tuple[int, ...] = (),
) -> Markup:
    """One part cut free, with all that acts on it."""
    traces = Traces(evaluation, variant)
    places = np.array([traces.position(part, point) for point in evaluation.model.parts[part].points])
    title = say(Message("report.free_body", name=part), display.lang)
    return _Sketch(Stage(traces, title, (420, 290), 62, places, snug=True), checks, display, False).free_body(
        part
    )


class _Sketch:
    def __init__(
        self, stage: Stage, checks: Sequence[Check], display: Display, live: bool, *, with_values: bool = True
    ) -> None:
        self.stage, self.canvas, self.traces = stage, stage.canvas, stage.traces
        self.evaluation, self.model, self.display = stage.traces.evaluation, stage.model, display
        self.worst = {check.component: check for check in reversed(checks)}
        self.small, self.live = len(self.model.parts) <= _MOST_LABELS, live
        self.arrows = Arrows(stage, display, with_values=with_values)
        self.labels: list[Label] = []

    def free_body(self, name: str) -> Markup:
        self.small, part = True, self.model.parts[name]
        self.canvas.text((4, 12), self.canvas.title, 11)
        self._part(part)
        for action in self.evaluation.machine.actions_on(name):
            self.arrows.action(action, action.source, BLUE if action.source in self.model.loads else INK)
        self.arrows.along(name)
        self.labels.clear()
        return self._labelled({point: self.stage.at(name, point) for point in part.points})

    def _labelled(self, points: dict[str, Point]) -> Markup:
        self.stage.add_scale(self.display)
        names = [Label(at, point, 9.5, "#46525e", 7) for point, at in points.items()]
        for *label, component in (*self.arrows.labels, *self.labels, *names) if self.small else ():
            self.canvas.label(*label, data_component=component)  # type: ignore[arg-type]
        return self.canvas.markup()

    def machine(self) -> Markup:
        for part in sorted(self.model.parts.values(), key=lambda part: part.primitive == "beam"):
            with self.canvas.group(data_component=part.name):
                if part.primitive != "rotor":
                    self._part(part)
        for joint in self.model.joints.values():
            with self.canvas.group(data_component=joint.name):
                (self._joint if joint.holds else self._transmission)(joint)
        for detail in self.model.details.values():
            if not detail.points[0] or any(map(detail.family.behaves_as, _UNMARKED)):
                continue
            with self.canvas.group(data_component=detail.name):
                x, y = self.stage.at(self._part_under(detail.between[0]), detail.points[0])
                self.canvas.polygon(
                    [(x - 8, y), (x, y - 8), (x + 8, y), (x, y + 8)],
                    "none",
                    stroke=self._colour(detail.name),
                    stroke_width=2,
                )
                self._name((x, y), detail.name, 12)
        for name in self.model.parts:
            self._loads(name)
        slots = self.evaluation.machine.numbering.slots
        return self._labelled({point: self.stage.at(part, point) for part, point in slots if point})

    def _part_under(self, name: str) -> str:
        return next(each for each in self.model.components[name].between or (name,) if each != GROUND)

    def _colour(self, name: str) -> str:
        return COLOURS[shade(self.worst.get(name))]

    def _name(self, at: Point, name: str, gap: float) -> None:
        check = self.worst.get(name)
        value = (
            f" {self.display.ratio(check.utilisation) if check.utilisation is not None else '?'}"
            if check
            else ""
        )
        if check and check.status != "pass":
            value += f" {say(Message(f'report.status_{check.status}'), self.display.lang)}"
        if self.live and name in self.model.joints and self.model.joints[name].holds:
            value += f" · {self.display.quantity(Quantity(self.traces.of(name, 'F'), FORCE), 3)}"
        self.labels.append(Label(at, name + value, 11.5, INK, gap, name))

    def _part(self, part: Component) -> None:
        points, colour = [self.stage.at(part.name, point) for point in part.points], self._colour(part.name)
        if part.primitive == "beam":
            traces = self.traces.along(part.name, ("e_top", "e_bottom")) if self.small else []
            runs: list[tuple[float, list[Point]]] = [] if traces else [(1.0, points)]
            for trace in traces:
                depth = float(trace.values["e_top"][0] + trace.values["e_bottom"][0]) * self.stage.scale
                if not runs or runs[-1][0] != depth:
                    runs.append((depth, []))
                runs[-1][1].extend(self.stage.places(trace.positions))
            for depth, run in runs:
                width = min(max(depth, 3.0 if self.small else 1.0), 200.0)
                self.canvas.line(
                    run, colour, width, stroke_opacity=0.45 if width > 8 else None, stroke_linejoin="miter"
                )
            points = [point for _, run in runs for point in run]
            if width > 8:
                self.canvas.line(points, INK, 0.5, stroke_dasharray="8 2 1 2")
            middle = self._clearest(part) if self.small else points[0]
        else:
            middle, width = (
                (sum(x for x, _ in points) / len(points), sum(y for _, y in points) / len(points)),
                12.0,
            )
            points = (
                outline(points) if len(set(points)) > 1 else [points[0], (points[0][0] + 0.1, points[0][1])]
            )
            # A body of one point must show from under the joint that sits on it.
            width *= 2 if len(set(part.points)) == 1 else 1
            self.canvas.line(points, colour, width, fill=colour, opacity=0.55, stroke_linecap="round")
        if self.small:
            self.canvas.reserve(points, width)
        self._name(middle, part.name, width / 2 + 4)

    @cached_property
    def _along_parts(self) -> tuple[Array, Array]:
        """Places along every part, the middle of each segment first, and whose they are."""
        rows = [
            (name, *(a + share * (b - a) for a, b in zip(start, end, strict=True)))
            for share in (0.5, 0.0, 0.25, 0.75, 1.0)
            for name, part in self.model.parts.items()
            for start, end in pairwise(self.stage.at(name, point) for point in part.points)
        ]
        return np.array([row[1:] for row in rows]), np.array([row[0] for row in rows])

    def _clearest(self, part: Component) -> Point:
        """The middle of the segment that is furthest from other parts, so that its label is not theirs."""
        places, owners = self._along_parts
        own = places[owners == part.name][: min(len(part.points) - 1, 50)]
        distances = np.linalg.norm(own[:, None] - places[owners != part.name], axis=-1)
        x, y = own[np.argmax(distances.min(axis=1, initial=1e9))].tolist()
        return x, y

    def _joint(self, joint: Component) -> None:
        part = self._part_under(joint.name)
        (x, y), colour = self.stage.at(part, joint.points[0]), self._colour(joint.name)
        checked = joint.name in self.worst
        if GROUND in joint.between:
            self._support(joint, part, (x, y))
        radius, fill = 5.5 if checked else 3.5 if self.small else 1.2, colour if checked else "#fff"
        if any(direction.startswith("r") for direction in joint.holds):
            self.canvas.add(
                "rect", x=x - radius, y=y - radius, width=2 * radius, height=2 * radius, fill=fill, stroke=INK
            )
        else:
            self.canvas.circle((x, y), radius, fill, stroke=INK)
        if self.small:
            self.canvas.reserve([(x, y), (x, y)], 2 * radius)
        is_named = checked or (joint.family.type.checked and not self.arrows.with_values)
        if is_named or (self.live and self.traces.of(joint.name, "F") > 0):
            self._name((x, y), joint.name, 10)

    def _transmission(self, joint: Component) -> None:
        """Pitch circles of gears, and a mark where a drive train comes in."""
        for side, (part, point) in enumerate(zip(joint.between, joint.points, strict=True)):
            if point and joint.family.behaves_as(MESH) and not self.model.spatial:
                radius = self.traces.of(joint.name, ("r_in", "r_out")[side]) * self.stage.scale
                self.canvas.circle(
                    self.stage.at(part, point), radius, "none", stroke=FAINT, stroke_dasharray="7 2 1 2"
                )
            elif point and side < 2:
                self.canvas.circle(
                    self.stage.at(part, point), 10.0, "none", stroke=self._colour(joint.name), stroke_width=2
                )
                self._name(self.stage.at(part, point), joint.name, 14)

    def _support(self, joint: Component, part: str, at: Point) -> None:
        """It stands along a direction that it holds, on the side away from its part."""
        solved, member = self.evaluation.machine.find(joint.name)
        assert isinstance(solved.element, Joints)
        shifts = [k for k in (1, 0, 2) if "xyz"[k] in joint.holds]
        axes = [
            self.stage.toward(self.traces.numbers(solved.element.axis_of(member, k))) for k in shifts or [1]
        ]
        others = [self.stage.at(part, point) for point in self.model.parts[part].points]
        away = [((x - at[0]) / d, (y - at[1]) / d) for x, y in others if (d := math.dist((x, y), at)) > 1]
        sides = [(sign * x, sign * y) for x, y in axes for sign in (-1, 1)]
        dx, dy = min(
            sides, key=lambda side: round(max((side[0] * x + side[1] * y for x, y in away), default=0) + 0.4)
        )

        def turned(out: float, across: float) -> Point:
            return at[0] + out * dx - across * dy, at[1] + out * dy + across * dx

        clamps, rolls = len(shifts) < len(joint.holds), len(shifts) < 2 + self.model.spatial
        base = 8.0 if clamps else 16.0
        corners = [(0, -9), (base, -9), (base, 9), (0, 9)] if clamps else [(0, 0), (base, -9), (base, 9)]
        self.canvas.polygon([turned(*corner) for corner in corners], "#fff", stroke=INK, fill_opacity=0.7)
        base += 4 * rolls
        self.canvas.line([turned(base, -13), turned(base, 13)], INK, 1.2)
        for across in range(-12, 13, 5):
            self.canvas.line([turned(base, across + 3), turned(base + 5, across - 2)], INK, 0.7)
        self.canvas.reserve([turned(4, 0), turned(base, 0)], 22)

    def _loads(self, part: str) -> None:
        for action in self.evaluation.machine.applied.at_points.get(part, ()):
            is_pair = getattr(self.model.loads.get(action.source), "against", None)
            self.arrows.action(action, f"{action.source} ({part})" if is_pair else action.source)
        self.arrows.along(part)
