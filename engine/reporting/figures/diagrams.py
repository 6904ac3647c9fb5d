"""Internal forces drawn along the beams, the deformed shape, and each part's share of the give."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from markupsafe import Markup

from ...checking.result import Result, evaluation_of
from ...derivation.traces import Trace, Traces
from ...quantities.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT, Dimension
from ...quantities.display import Display, Quantity
from ..blocks import Block, Cell, Figure, Heading, Sentence, Table, Writer
from .stage import Stage
from .svg import BLUE, FAINT, INK, Point, outline

_SIZE = (335.0, 240.0)
_HEIGHT = 26.0
_MOST_BEAMS, _MOST_LABELS = 300, 8
_COLOURS = (BLUE, "#c2571a")


class DiagramWriter(Writer):
    def __init__(self, result: Result, case: str, variant: tuple[int, ...], display: Display) -> None:
        super().__init__(display)
        self.result, self.case, self.variant, self.model = result, case, variant, result.model
        self.evaluation = evaluation_of(result, case)
        self.traces = Traces(self.evaluation, variant)
        self.beams = [name for name, part in self.model.parts.items() if part.primitive == "beam"]

    def _along(self, *names: str) -> dict[str, list[Trace]]:
        return {
            beam: self.traces.along(beam, names, smooth="ux" in names or self.model.spatial)
            for beam in self.beams
        }

    def diagrams(self, where: str) -> Iterator[Block]:
        if not 0 < len(self.beams) <= _MOST_BEAMS:
            return
        names = (
            {"N": FORCE, "V_res": FORCE, "M_res": MOMENT, "T": MOMENT}
            if self.model.spatial
            else {"N": FORCE, "V": FORCE, "M": MOMENT}
        )
        forces, moved = self._along(*names), self._along("ux", "uy", "uz")
        for trace in (trace for traces in moved.values() for trace in traces):
            trace.values["u"] = np.linalg.norm([trace.values[name] for name in ("ux", "uy", "uz")], axis=0)
        figures = [
            partial(self._diagram, forces, name, kind)
            for name, kind in names.items()
            if _peak(forces, name) > 0
        ]
        figures += (
            [partial(self._diagram, moved, "u", LENGTH), partial(self._deformed, moved)]
            if _peak(moved, "u") > 0
            else []
        )
        if figures:
            yield Heading(self.t("diagrams"))
            yield Sentence(self.t("diagrams_note", case=where))
        for start in range(0, len(figures), 2):
            yield Figure(lambda pair=figures[start : start + 2]: Markup("").join(each() for each in pair))  # type: ignore[misc]

    def _stage(self, title: str, traces: dict[str, list[Trace]], colour: str) -> Stage:
        stage = Stage(self.traces, title, _SIZE, 44, self.traces.drawn_positions)
        stage.canvas.text((4, 12), title, 11)
        stage.canvas.reserve([(4, 8), (6 * len(title), 8)], 12)
        for name, part in self.model.parts.items():
            if part.primitive == "body":
                stage.canvas.line(outline([stage.at(name, point) for point in part.points]), "#c5ccd3", 3.0)
        for trace in (trace for each in traces.values() for trace in each):
            stage.canvas.line(stage.places(trace.positions), colour, 1.1)
            stage.canvas.reserve(stage.places(trace.positions))
        return stage

    def _diagram(self, traces: dict[str, list[Trace]], name: str, kind: Dimension) -> Markup:
        stage = self._stage(f"{self.t(f'diagram_{name[0]}')} in {self.display.unit_text(kind)}", traces, INK)
        # Moments are drawn on the side that they stretch.
        factor, labels = _HEIGHT / stage.scale / _peak(traces, name) * (-1 if name == "M" else 1), []
        for own in traces.values():
            tips: list[tuple[float, Point]] = []
            for trace in own:
                values = np.nan_to_num(trace.values[name])
                line, curve = (
                    stage.places(trace.positions),
                    stage.places(trace.positions + trace.up * values[:, None] * factor),
                )
                for colour, part in zip(
                    _COLOURS, (np.maximum(values, 0), np.minimum(values, 0)), strict=True
                ):
                    if part.any() and (len(values) > 3 or values.min() * values.max() >= 0):
                        edge = stage.places(trace.positions + trace.up * part[:, None] * factor)
                        stage.canvas.polygon(edge + line[::-1], colour, fill_opacity=0.22)
                if len(values) <= 3 and values.min() * values.max() < 0:
                    zero = stage.place(
                        trace.positions[0]
                        + (trace.positions[-1] - trace.positions[0]) * values[0] / (values[0] - values[-1])
                    )
                    for end in (0, -1):
                        stage.canvas.polygon(
                            [line[end], curve[end], zero], _COLOURS[int(values[end] < 0)], fill_opacity=0.22
                        )
                stage.canvas.line([line[0], *curve, line[-1]], FAINT, 0.6)
                tips += zip(values.tolist(), curve, strict=True)
            stage.canvas.reserve([at for _, at in tips])
            labels += [tip for tip in {max(tips), min(tips)} if tip[0] and (tip[0] > 0) == (tip == max(tips))]
        for value, at in sorted(labels, key=lambda tip: (-abs(tip[0]), tip))[:_MOST_LABELS]:
            stage.canvas.label(at, self.display.bare(Quantity(value, kind), 3), 10, _COLOURS[value < 0], 3)
        ends = {point: beam for beam in self.beams for point in self.model.parts[beam].points}
        for point, beam in ends.items() if len(ends) <= 2 * _MOST_LABELS else ():
            stage.canvas.label(stage.at(beam, point), point, 8, FAINT, 3)
        return stage.canvas.markup()

    def _deformed(self, traces: dict[str, list[Trace]]) -> Markup:
        stage = self._stage("", traces, "#aab3bc")
        factor = float(f"{_HEIGHT / stage.scale / _peak(traces, 'u'):.1g}")
        stage.canvas.title = self.t("deformed", factor=self.display.number(factor))
        stage.canvas.text((4, 12), stage.canvas.title, 11)
        for trace in (trace for each in traces.values() for trace in each):
            shift = np.stack([trace.values[name] for name in ("ux", "uy", "uz")], axis=1)
            if np.isfinite(shift).all():
                stage.canvas.line(stage.places(trace.positions + factor * shift), BLUE, 1.8)
        machine = stage.traces.machine
        for name, body in self.model.parts.items():
            if body.primitive == "body" and len(body.points) > 1:
                slots = [machine.numbering.slots[name, point] for point in body.points]
                shift = np.array(
                    [
                        [stage.traces.number(machine.statics.displacement(s, k)) for k in range(3)]
                        for s in slots
                    ]
                )
                places = np.array([stage.traces.position(name, point) for point in body.points])
                if np.isfinite(shift).all():
                    stage.canvas.line(
                        stage.places(places + factor * shift), BLUE, 1.8, stroke_dasharray="5 2"
                    )
        return stage.canvas.markup()

    def stiffness(self) -> Iterator[Block]:
        for name, give in self.result.cases[self.case].stiffness.items():
            yield Heading(f"{self.t('stiffness')}: {name}")
            detail = self.model.details[name]
            ends = [
                f"{part} ({point})" if point else part
                for part, point in zip(detail.between, detail.points, strict=True)
            ]
            yield Sentence(self.t("stiffness_between", first=ends[0], second=ends[1], value=give.stiffness))
            rows: list[list[Cell]] = [
                [
                    part,
                    self.value(Quantity(share / give.stiffness.base, LINE_LOAD.to(-1))),
                    f"{self.display.number(100 * share, 3)}\u00a0%",
                ]
                for part, share in list(give.shares.items())[:40]
            ]
            yield Table([self.t("component"), self.t("compliance"), self.t("share_of_give")], rows, (1, 2))


def _peak(traces: dict[str, list[Trace]], name: str) -> float:
    return max(
        float(np.nan_to_num(abs(trace.values[name])).max()) for each in traces.values() for trace in each
    )
