"""The machine's centre lines with the coordinates of its points, as running dimensions from the origin."""

from collections.abc import Iterator

import numpy as np
from markupsafe import Markup

from ...derivation.traces import Traces
from ...quantities.dimensions import LENGTH
from ...quantities.display import Display, Quantity
from ...texts import Message, say
from .stage import Stage
from .svg import FAINT, GRID_LINE, INK, Point

_MARGIN, _OUT, _APART = 78.0, 24.0, 11.0
_MOST_POINTS = 60


def _spread(places: list[float]) -> list[float]:
    """Sorted places, moved as little as keeps their figures apart."""
    groups: list[tuple[float, int]] = []
    for place in places:
        groups.append((place, 1))
        while (
            len(groups) > 1 and groups[-1][0] - groups[-2][0] < _APART * (groups[-1][1] + groups[-2][1]) / 2
        ):
            (a, m), (b, n) = groups.pop(), groups.pop()
            groups.append(((a * m + b * n) / (m + n), m + n))
    return [middle + _APART * (k - (count - 1) / 2) for middle, count in groups for k in range(count)]


def _running(stage: Stage, marks: list[tuple[Point, float]], across: bool, display: Display) -> None:
    """Below the drawing if it runs `across`, and otherwise on its left."""
    canvas, sign = stage.canvas, 1 if across else -1

    def at(along: float, out: float) -> Point:
        return (along, out) if across else (out, along)

    ends = {round(place[not across], 1): (place[across], value) for place, value in marks}
    line = sign * max(sign * place[across] for place, _ in marks) + sign * _OUT
    places = sorted(ends)
    if len(places) < 2:
        return
    # Where they cannot all be read, the outermost stay, and those that have room.
    if len(places) * _APART > places[-1] - places[0] + _MARGIN:
        kept = places[:1]
        for place in places[1:-1]:
            kept += [place] * (min(place - kept[-1], places[-1] - place) >= _APART)
        places = [*kept, places[-1]]
    for point, _ in marks:
        if round(point[not across], 1) in places:
            canvas.line([point, at(point[not across], line)], GRID_LINE, 0.6)
    canvas.line([at(places[0], line), at(places[-1], line)], FAINT, 0.7)
    for place, shown in zip(places, _spread(places), strict=True):
        canvas.circle(at(place, line), 1.6, FAINT)
        canvas.line([at(place, line), at(shown, line + sign * 8)], FAINT, 0.6)
        x, y = at(shown + 3.2, line + sign * 10)
        text = display.bare(Quantity(round(ends[place][1], 6), LENGTH), 5)
        canvas.text(
            (x, y), text, 9.5, "end", INK, transform=f"rotate(-90 {x:.1f} {y:.1f})" if across else None
        )


def dimensioned(traces: Traces, display: Display) -> Iterator[Markup]:
    """From the front, and a spatial model from above too."""
    model = traces.evaluation.model
    named = {point: traces.position(part, point) for part, point in traces.machine.numbering.slots if point}
    positions = np.reshape(list(named.values()), (-1, 3))
    for up in (1, 2) if model.spatial else (1,):
        if not len(positions) or not np.ptp(positions[:, [0, up] if up == 1 else [up]], axis=0).any():
            continue
        view = np.array([np.eye(3)[0], np.eye(3)[up] * (-1 if up == 1 else 1)])
        title = say(
            Message("report.dimensions", axis="xyz"[up], unit=display.unit_text(LENGTH)), display.lang
        )
        stage = Stage(traces, title, (680, 400), _MARGIN, positions, view=view)
        stage.canvas.text((4, 12), title, 11)
        places = {point: stage.place(position) for point, position in named.items()}
        for across, axis in ((True, 0), (False, up)):
            _running(
                stage, [(places[point], float(each[axis])) for point, each in named.items()], across, display
            )
        for part in model.parts:
            stage.centre_line(part)
        for point, place in places.items() if len(places) <= _MOST_POINTS else ():
            stage.canvas.circle(place, 2.0, "#fff", stroke=INK)
            stage.canvas.label(place, point, 10, INK, 5)
        yield stage.canvas.markup()
