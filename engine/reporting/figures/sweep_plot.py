"""Utilisation against one parameter, or the passing region of two."""

import itertools

import numpy as np
from markupsafe import Markup

from ...checking.verdict import VERDICTS
from ...quantities.arrays import Array
from ...quantities.dimensions import NUMBER
from ...quantities.display import Display
from ...studies.sweeps import Sweep
from ...texts import Message, say
from .charts import Chart, Scale
from .sketch import COLOURS

# They differ in lightness too, for print and for eyes that do not tell red from green.
_FILLS = (
    (COLOURS["pass"], 0.85),
    (COLOURS["waived"], 0.6),
    (COLOURS["fail"], 0.16),
    (COLOURS["not_evaluated"], 0.4),
    ("#1d2733", 0.8),
)
_MOST_CURVES = 6


def _edges(values: Array) -> Array:
    """Where one variant's cell ends and the next begins."""
    if len(values) == 1 or values[0] == values[-1]:
        return float(values[0]) + np.linspace(-0.5, 0.5, len(values) + 1)
    middles = (values[1:] + values[:-1]) / 2
    return np.concatenate([[2 * values[0] - middles[0]], middles, [2 * values[-1] - middles[-1]]])


def sweep_plot(sweep: Sweep, display: Display) -> Markup | None:
    preview = sweep.preview()
    if preview is None:
        return None
    values, verdicts, curves = preview
    orders = [np.argsort(each) for each in values]
    edges = [_edges(each[order]) for each, order in zip(values, orders, strict=True)]
    verdicts = verdicts[np.ix_(*orders)].reshape(len(values[0]), -1)
    scales = [
        Scale(axis.name, axis.dimension, each[0], each[-1])
        for axis, each in zip(sweep.axes, edges, strict=True)
    ]
    peaks = {name: np.max(curve, where=np.isfinite(curve), initial=0.0) for name, curve in curves.items()}
    if len(values) == 1:
        accepted = max((waiver.up_to for waiver in sweep.model.waivers if sweep.waivers), default=1.0)
        top = float(np.clip(1.05 * max(peaks.values(), default=0.0), 1.2, max(3.0, 1.2 * accepted)))
        scales.append(Scale(say(Message("report.utilisation"), display.lang), NUMBER, -0.05 * top, top))
        edges.append(np.array([-0.05 * top, 0.0]))
    chart = Chart(scales[0], scales[1], display, (680, 340), 185)
    for row, codes in enumerate(verdicts.T):
        for code, run in itertools.groupby(enumerate(codes.tolist()), key=lambda cell: cell[1]):
            cells = [index for index, _ in run]
            chart.box(
                [edges[0][cells[0]], edges[0][cells[-1] + 1]], list(edges[1][row : row + 2]), *_FILLS[code]
            )
    for number, name in enumerate(sorted(peaks, key=lambda name: -peaks[name])[:_MOST_CURVES]):
        chart.curve(values[0][orders[0]], curves[name][orders[0]], name, number)
    if len(values) == 1:
        chart.level(1.0, COLOURS["fail"])
    for code in np.unique(verdicts):
        chart.swatch(say(Message(f"report.outcome_{VERDICTS[code]}"), display.lang), *_FILLS[code])
    return chart.markup()
