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
from .shades import COLOURS
from .svg import FULL_WIDTH, INK

# Colour and opacity, in the order of `VERDICTS`.
# They differ in lightness too, for print and for eyes that do not tell red from green.
_FILLS = (
    (COLOURS["pass"], 0.85),
    (COLOURS["waived"], 0.6),
    (COLOURS["fail"], 0.16),
    (COLOURS["not_evaluated"], 0.4),
    (INK, 0.8),
)
_SIZE = (FULL_WIDTH, 340)
_LEGEND_WIDTH = 185
# As many as a chart has colours.
_MOST_CURVES = 6
# The utilisation axis ends just above the highest curve. But it shows the limit of 1 with room above it,
# and a curve that soars does not squash the rest, unless a waiver accepts that much.
_ABOVE_PEAK = 1.05
_ABOVE_LIMIT = 1.2
_HIGHEST_TOP = 3.0
# The strip of verdicts below the curves, as a share of the axis above zero.
_STRIP = 0.05


def _edges(values: Array) -> Array:
    """Where one variant's cell ends and the next begins: one more than there are sorted values."""
    if len(values) == 1 or values[0] == values[-1]:
        return float(values[0]) + np.linspace(-0.5, 0.5, len(values) + 1)
    middles = (values[1:] + values[:-1]) / 2
    return np.concatenate([[2 * values[0] - middles[0]], middles, [2 * values[-1] - middles[-1]]])


def sweep_plot(sweep: Sweep, display: Display) -> Markup | None:
    """None for a sweep of more than two parameters."""
    preview = sweep.preview()
    if preview is None:
        return None
    values, verdicts, curves = preview
    if len(values) == 1:
        chart = _utilisation_chart(sweep, values[0], verdicts, curves, display)
    else:
        chart = _region_chart(sweep, values, verdicts, display)
    for code in np.unique(verdicts):
        colour, opacity = _FILLS[code]
        chart.swatch(say(Message(f"report.outcome_{VERDICTS[code]}"), display.lang), colour, opacity)
    return chart.markup()


def _utilisation_chart(
    sweep: Sweep, values: Array, verdicts: Array, curves: dict[str, Array], display: Display
) -> Chart:
    """The checks that rise highest, above a strip of verdicts. All arrays are [variant]."""
    order = np.argsort(values)
    edges = _edges(values[order])
    peaks = {}
    for name, curve in curves.items():
        peaks[name] = float(np.max(curve, where=np.isfinite(curve), initial=0.0))
    top = _top_utilisation(sweep, max(peaks.values(), default=0.0))
    bottom = -_STRIP * top
    up = Scale(say(Message("report.utilisation"), display.lang), NUMBER, bottom, top)
    chart = Chart(_parameter_scale(sweep, 0, edges), up, display, _SIZE, _LEGEND_WIDTH)
    _draw_verdicts(chart, verdicts[order], edges, [bottom, 0.0])
    highest_first = sorted(peaks, key=lambda name: -peaks[name])
    for number, name in enumerate(highest_first[:_MOST_CURVES]):
        chart.curve(values[order], curves[name][order], name, number)
    chart.level(1.0, COLOURS["fail"])
    return chart


def _top_utilisation(sweep: Sweep, peak: float) -> float:
    accepted = 1.0
    if sweep.waivers and sweep.model.waivers:
        accepted = max(waiver.up_to for waiver in sweep.model.waivers)
    highest_top = max(_HIGHEST_TOP, _ABOVE_LIMIT * accepted)
    return float(np.clip(_ABOVE_PEAK * peak, _ABOVE_LIMIT, highest_top))


def _region_chart(sweep: Sweep, values: list[Array], verdicts: Array, display: Display) -> Chart:
    """A map of the verdicts, which are [first parameter, second parameter]."""
    xs, ys = values
    x_order, y_order = np.argsort(xs), np.argsort(ys)
    x_edges, y_edges = _edges(xs[x_order]), _edges(ys[y_order])
    across = _parameter_scale(sweep, 0, x_edges)
    up = _parameter_scale(sweep, 1, y_edges)
    chart = Chart(across, up, display, _SIZE, _LEGEND_WIDTH)
    for row, index in enumerate(y_order):
        _draw_verdicts(chart, verdicts[x_order, index], x_edges, [y_edges[row], y_edges[row + 1]])
    return chart


def _parameter_scale(sweep: Sweep, number: int, edges: Array) -> Scale:
    axis = sweep.axes[number]
    return Scale(axis.name, axis.dimension, edges[0], edges[-1])


def _draw_verdicts(chart: Chart, verdicts: Array, edges: Array, between: list[float]) -> None:
    """One row of cells, `between` two values of y. Neighbours with one verdict share a box."""
    start = 0
    for code, run in itertools.groupby(verdicts.tolist()):
        stop = start + len(list(run))
        colour, opacity = _FILLS[code]
        chart.box([edges[start], edges[stop]], between, colour, opacity)
        start = stop
