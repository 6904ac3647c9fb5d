"""What a sized parameter may be chosen from: standard series, steps, catalogues, or a user's list."""

import math
from functools import cache
from typing import Any

import yaml

from ..errors import Text, located, refusal, unknown
from ..quantities.dimensions import LENGTH, Dimension
from ..quantities.display import METRIC, parse_unit
from ..syntax.entries import Reader
from ..texts import YamlLoader, shipped
from .library import Library

_MOST_STEPS = 100_000


@cache
def _tables() -> dict[str, dict[str, Any]]:
    tables: dict[str, dict[str, Any]] = yaml.load(
        (shipped("components") / "series.yaml").read_bytes(), YamlLoader
    )
    return tables


def numbers_in(
    choose: list[Text], low: float, high: float, dimension: Dimension, library: Library, reader: Reader
) -> tuple[float, ...]:
    """Ascending, within the range."""
    name, threads = choose[0], library.threads.by_series
    if len(choose) > 1 or not name[:1].isalpha():
        values = [reader.constant(each, dimension) for each in choose]
    elif name.startswith("step "):
        step = reader.constant(located(name.removeprefix("step "), name.place), dimension)
        if not 0 < (high - low) / (step or math.inf) <= _MOST_STEPS:
            raise refusal("bad_step", name, most=_MOST_STEPS)
        values = [
            float(f"{k * step:.14g}") for k in range(math.floor(low / step), math.ceil(high / step) + 1)
        ]
    elif "decade" in _tables().get(name, {}):
        unit = parse_unit(METRIC.unit(dimension)).factor
        values = [
            float(f"{each}e{power}") * unit for power in range(-6, 13) for each in _tables()[name]["decade"]
        ]
    elif name not in _tables() and name not in threads:
        raise unknown("series", name, [*_tables(), *threads, "step 1 mm"])
    elif dimension != LENGTH:
        raise refusal("series_kind", name, name=name)
    else:
        values = (
            [each.d for each in threads[name]]
            if name in threads
            else list(map(float, _tables()[name]["sizes"]))
        )
    slack = 1e-12 * max(abs(low), abs(high))
    return tuple(sorted({value for value in values if low - slack <= value <= high + slack}))


def names_in_catalogue(
    choose: list[Text], catalogue: str, current: Text, library: Library
) -> tuple[str, ...]:
    """A catalogue from the smallest or weakest up; a user's list in its own order."""
    listed = library.catalogues[catalogue]
    series = listed.series(current)
    name = choose[0] if choose else catalogue
    if len(choose) <= 1 and name in series:
        return tuple(series[name])
    if len(choose) == 1 and "_" in name:
        raise unknown("series", name, series)
    return tuple(listed.find(each).name for each in choose)
