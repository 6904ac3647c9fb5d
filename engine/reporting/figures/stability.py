"""The chapter on stability: the critical factor of each load case, and the mode of the lowest."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from markupsafe import Markup

from ...checking.evaluation import Evaluation
from ...checking.result import Result, evaluations_of
from ...derivation.buckling_mode import Line, mode_in, worst_position
from ...derivation.traces import Traces
from ...quantities.dimensions import FORCE, LENGTH, MOMENT, NUMBER
from ...quantities.display import Display, Quantity
from ..blocks import Block, Cell, Heading, Sentence, Table, Writer, in_pairs
from .stage import Stage
from .svg import BLUE, HALF_WIDTH, UNDEFORMED, outline

_SIZE = (HALF_WIDTH, 260.0)
# In pixels: the largest shift, and a margin that has room for it.
_HEIGHT = 24.0
_MARGIN = 40
# More would take long to draw, and could not be told apart.
_MOST_PARTS = 300
_MOST_STRUTS = 12
_COLUMNS = ("force", "length", "euler", "factor", "first", "second")


class StabilityWriter(Writer):
    def __init__(self, result: Result, display: Display) -> None:
        super().__init__(display)
        self.result = result
        self.model = result.model

    def chapter(self) -> list[Block]:
        """Empty where no eigenvalues were needed."""
        with np.errstate(all="ignore"):
            return list(self._blocks())

    def _blocks(self) -> Iterator[Block]:
        by_case = {evaluation: worst_position(evaluation) for evaluation in evaluations_of(self.result)}
        evaluation = max(by_case, key=by_case.__getitem__)
        sway, variant = by_case[evaluation]
        if not sway:
            return
        where = evaluation.case
        if variant:
            where += f", {self.display.quantity(evaluation.angle(variant[-1]))}"
        raised_by = float(np.max(evaluation.machine.stability.analysis.raised_by))
        yield Heading(self.t("stability"))
        numbers = {"factor": Quantity(1 / sway, NUMBER), "raised": Quantity(raised_by, NUMBER)}
        yield Sentence(self.t("stability_note", case=where, **numbers))
        struts = self._struts(Traces(evaluation, variant))
        if struts:
            headings = ["component", *(f"strut_{key}" for key in _COLUMNS)]
            yield Table([self.t(key) for key in headings], struts, tuple(range(1, len(headings))))
        lines = mode_in(evaluation, variant) if len(self.model.parts) <= _MOST_PARTS else []
        if lines:
            title = self.t("buckling_mode", factor=numbers["factor"])
            yield from in_pairs([partial(self._picture, evaluation, variant, lines, title)])

    def _struts(self, traces: Traces) -> list[list[Cell]]:
        """Euler's formula and the growth of the moment, for the compressed beams nearest to buckling."""

        def of(beam: str, name: str) -> float:
            return traces.of(beam, self.model.parts[beam].family.key(name))

        beams = [name for name, part in self.model.parts.items() if part.primitive == "beam"]
        sways = {beam: of(beam, "own_sway") for beam in beams if of(beam, "N_min") < 0}
        rows: list[list[Cell]] = []
        for beam in sorted(sways, key=sways.__getitem__, reverse=True)[:_MOST_STRUTS]:
            if sways[beam] > 0:
                figures = [
                    Quantity(-of(beam, "N_min"), FORCE),
                    Quantity(of(beam, "mode_length"), LENGTH),
                    Quantity(-of(beam, "N_min") / sways[beam], FORCE),
                    Quantity(1 / sways[beam], NUMBER),
                    Quantity(of(beam, "M_max"), MOMENT),
                    Quantity(of(beam, "M_II"), MOMENT),
                ]
                rows.append([beam, *map(self.value, figures)])
        return rows

    def _picture(
        self, evaluation: Evaluation, variant: tuple[int, ...], lines: list[Line], title: str
    ) -> Markup:
        traces = Traces(evaluation, variant)
        stage = Stage(traces, title, _SIZE, _MARGIN, traces.drawn_positions)
        stage.canvas.caption(title)
        largest = max(float(np.linalg.norm(line.shifts, axis=1).max()) for line in lines)
        for factor, colour, width in ((0.0, UNDEFORMED, 1.1), (_HEIGHT / stage.scale / largest, BLUE, 1.8)):
            for line in lines:
                places = stage.places(line.positions + factor * line.shifts)
                if line.is_body:
                    stage.canvas.line(outline(places), colour, width, stroke_dasharray="5 2")
                else:
                    stage.canvas.line(places, colour, width)
        return stage.canvas.markup()
