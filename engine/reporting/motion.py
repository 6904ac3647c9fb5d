"""What a report shows of drive trains and of a mechanism's stroke."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from markupsafe import Markup

from ..checking.result import Result, evaluation_of
from ..derivation.load_path import by_distance_from_loads
from ..derivation.traces import Traces
from ..library.contracts import SCREW
from ..quantities.arrays import Array, spread
from ..quantities.dimensions import ANGLE, FORCE, KINDS, LENGTH, MOMENT, Dimension
from ..quantities.display import Display, Quantity
from ..texts import say
from .blocks import Block, Cell, Figure, Heading, Sentence, Table, Writer
from .figures.charts import Chart, Scale, scale_for

_HALF = (335.0, 215.0)
SPEED, VELOCITY = KINDS["speed"], KINDS["velocity"]


class MotionWriter(Writer):
    def __init__(self, result: Result, case: str, variant: tuple[int, ...], display: Display) -> None:
        super().__init__(display)
        self.model, self.case, self.evaluation = result.model, case, evaluation_of(result, case)
        self.solved_case = result.cases[case]
        self.traces, self.kinematics = Traces(self.evaluation, variant), self.evaluation.machine.kinematics

    def _own(self, component: str, name: str, dimension: Dimension) -> str:
        return self.value(Quantity(self.traces.of(component, name), dimension))

    def drive_train(self) -> Iterator[Block]:
        model = self.model
        names = [
            n
            for n in reversed(by_distance_from_loads(model))
            if model.components[n].primitive == "transmission"
        ]
        if not names:
            return
        rows: list[list[Cell]] = []
        traces, stroke = self.traces, self.kinematics.stroke
        if stroke:
            torque = np.broadcast_to(
                self.evaluation.machine.components.of(names[0], "T_in"), stroke.angle.shape
            )
            peak = int(np.argmax(np.nan_to_num(torque)))
            traces = Traces(self.evaluation, (peak,))

        def own(name: str, result: str, dimension: Dimension) -> str:
            return self.value(Quantity(traces.of(name, result), dimension))

        for name in names:
            link, is_screw = model.joints[name], model.joints[name].family.behaves_as(SCREW)
            ratio = "–" if is_screw else self.display.number(abs(self.traces.of(name, "ratio")))
            output = own(name, "F_out", FORCE) if is_screw else own(name, "T_out", MOMENT)
            numbers = [
                self.display.number(self.traces.of(name, "efficiency"), 3),
                self._own(name, "n_in", SPEED),
                self._own(name, "n_out", SPEED),
            ]
            rows.append(
                [
                    f"{name} ({say(link.family.type.title, self.lang)})",
                    " → ".join(link.between[:2]),
                    ratio,
                    *numbers,
                    own(name, "T_in", MOMENT),
                    output,
                ]
            )
        yield Heading(self.t("drive_train"))
        at_peak = self.t("at_peak_torque", angle=self.evaluation.angle(peak)) + " " if stroke else ""
        yield Sentence(at_peak + self.t("drive_note"))
        headings = [
            self.t("name"),
            "",
            "i",
            "η",
            *(self.t(key) for key in ("speed_in", "speed_out", "torque_in", "output")),
        ]
        yield Table(headings, rows, range(2, 8))

    def _over_stroke(self, value: object) -> Array:
        assert self.kinematics.stroke
        angles = self.kinematics.stroke.angle
        return np.broadcast_to(spread(value, (), 1), angles.shape)[np.argsort(angles)]

    def _series(self, component: str, name: str) -> Array:
        return self._over_stroke(self.evaluation.machine.components.of(component, name))

    def stroke(self) -> Iterator[Block]:
        motion, stroke = self.model.motion, self.kinematics.stroke
        if motion is None or stroke is None:
            return
        yield Heading(self.t("motion"))
        turning = self.t("anticlockwise" if motion.sense > 0 else "clockwise")
        yield Sentence(
            self.t(
                "motion_note",
                drive=motion.drive,
                turning=turning,
                angle=motion.angle.text,
                count=stroke.angle.size,
            )
        )
        figures: list[Callable[[], Markup]] = [
            partial(self._against_angle, self.t("torque_of", name=name), MOMENT, self._torque(name))
            for name, part in self.model.parts.items()
            if part.is_source
        ]
        if ram := motion.ram:
            yield self._facts(ram)
            slid, rate, second = map(self._over_stroke, stroke.slide(ram))
            omega = self.traces.number(self.kinematics.omega)
            curves = [
                (self.t("travel"), LENGTH, slid.max() - slid),
                ("ds/dφ", LENGTH, rate),
                ("d²s/dφ²", LENGTH, second),
            ]
            if np.isfinite(omega):
                curves[1:] = [
                    (self.t("velocity"), VELOCITY, rate * omega),
                    (self.t("acceleration"), KINDS["acceleration"], second * omega**2),
                ]
            figures = [*(partial(self._against_angle, *curve) for curve in curves), *figures, self._capacity]
        figures += [partial(self._path, order) for order in (0, 1)]
        for start in range(0, len(figures), 2):
            yield Figure(lambda pair=figures[start : start + 2]: Markup("").join(each() for each in pair))  # type: ignore[misc]

    def _torque(self, source: str) -> Array:
        """Positive where the drive does work."""
        assert self.kinematics.stroke
        taken = sum(action.moment[2] for action in self.evaluation.machine.actions_on(source))
        return self._over_stroke(-taken * np.sign(self.kinematics.stroke.rotation(source, 1)))

    def _facts(self, ram: str) -> Table:
        steady = f"{self._own(ram, 'steady_from', ANGLE)} … {self._own(ram, 'steady_to', ANGLE)}"
        rows: list[list[Cell]] = [
            [self.t("stroke"), self._own(ram, "stroke", LENGTH)],
            [self.t("top_dead_centre"), self._own(ram, "top_angle", ANGLE)],
            [self.t("bottom_dead_centre"), self._own(ram, "bottom_angle", ANGLE)],
            [
                self.t(
                    "steady_range", percent=self.display.number(100 * self.traces.of(ram, "speed_tolerance"))
                ),
                steady,
            ],
        ]
        for name in self._couplers():
            least = Quantity(
                float(np.nanmin(self._series(name, "transmission_angle"), initial=np.pi / 2)), ANGLE
            )
            rows.append([self.t("least_transmission_angle", name=name), self.value(least)])
        return Table([ram, self.t("value")], rows, (1,))

    def _couplers(self) -> list[str]:
        """The parts that turn, but about no fixed point."""
        stroke, model = self.kinematics.stroke, self.model
        assert stroke
        grounded = {part for joint in model.joints_of["ground"] for part in joint.between}
        return [
            n
            for n, part in model.parts.items()
            if len(part.points) > 1 and n not in grounded and np.ptp(stroke.rotation(n)) > 1e-9
        ]

    def _against_angle(self, label: str, dimension: Dimension, values: Array) -> Markup:
        assert self.model.motion and self.kinematics.stroke
        angles, name = self._over_stroke(self.kinematics.stroke.angle), self.model.motion.angle.text
        x = (
            Scale(name, ANGLE, angles[0], angles[-1])
            if self.model.motion.limits
            else Scale(name, ANGLE, 0, 2 * np.pi, 60)
        )
        chart = Chart(x, scale_for(label, dimension, values), self.display, _HALF)
        chart.curve(angles, values)
        return chart.markup()

    def _capacity(self) -> Markup:
        found = self.solved_case.capacity
        if found is None or not np.isfinite(found.available).any() or len(found.travel) < 2:
            return Markup("")
        top = max(2.5 * float(found.needed.max()), 1.5 * float(np.nanmin(found.available)))
        x = Scale(self.t("travel"), LENGTH, 0, float(found.travel[-1]))
        chart = Chart(x, Scale(self.t("available_force"), FORCE, 0, top), self.display, _HALF)
        chart.curve(found.travel, np.minimum(found.available, 1.01 * top))
        chart.curve(found.travel, found.needed, number=1)
        return chart.markup()

    def _path(self, order: int) -> Markup:
        """The coupler curve, or its hodograph, of the joint that is furthest from moving
        on a circle or a line.
        """
        stroke, layout = self.kinematics.stroke, self.evaluation.machine.numbering
        assert stroke
        points = {part: self.model.parts[part].points for part in self._couplers()}
        slots: list[tuple[int, ...]] = [
            (layout.slots[part, point],) for part, own in points.items() for point in own
        ]
        middles = [(layout.slots[part, own[0]], layout.slots[part, own[-1]]) for part, own in points.items()]
        if not slots:
            return Markup("")

        def curve(slot: tuple[int, ...], derivative: int) -> list[Array]:
            return [
                self._over_stroke(stroke.of_slots(np.array(slot), derivative, axis).mean(axis=0))
                for axis in (0, 1)
            ]

        def oddness(slot: tuple[int, ...]) -> tuple[float, float]:
            x, y = (each - each.mean() for each in curve(slot, 0))
            size = float(np.hypot(x, y).max()) or 1.0
            fit = np.linalg.svd(np.stack([(x * x + y * y) / size, x, y, 0 * x + size]), compute_uv=False)
            return round(float(fit[-1] / fit[0]), 6), round(float(np.ptp(x) * np.ptp(y)), 3)

        slot = max(slots, key=oddness)
        if not oddness(slot)[0]:
            slot = max(middles, key=oddness)
        omega = self.traces.number(self.kinematics.omega)
        timed = order and np.isfinite(omega)
        x, y = (each * (omega if timed else 1.0) for each in curve(slot, order))
        if self.model.motion and not self.model.motion.limits:
            x, y = np.append(x, x[0]), np.append(y, y[0])
        reach, dimension = 0.55 * max(np.ptp(x) / 1.68, np.ptp(y)), VELOCITY if timed else LENGTH
        labels = ("vx", "vy") if timed else ("dx/dφ", "dy/dφ") if order else ("x", "y")
        title = self.t(
            "hodograph" if order else "coupler_curve",
            point="½ " * (len(slot) > 1) + "–".join(layout.names[each][1] for each in slot),
        )
        middle_x, middle_y = ((each.max() + each.min()) / 2 for each in (x, y))
        scales = (
            Scale(labels[0], dimension, middle_x - 1.68 * reach, middle_x + 1.68 * reach),
            Scale(f"{title}: {labels[1]}", dimension, middle_y - reach, middle_y + reach),
        )
        chart = Chart(*scales, self.display, _HALF)
        chart.curve(x, y)
        return chart.markup()
