"""Refuses a model that is too large to check, before time and memory have gone into it.

Every load case is solved in every step, and all of that is kept for the report. So the products count.
"""

import io
import re
import zipfile
from collections.abc import Callable
from itertools import islice

from ...errors import InputError, Text, problem
from ...files import LARGEST_FILE
from ...syntax.document import MOST_CASES
from .schema import ModelSchema

# An entry takes up to 10 kB in each load case, and a component 1.5 kB in each step. Beyond these,
# a check would need more than 15 GB, or more than a quarter of an hour.
MOST_CASES_TIMES_ENTRIES = 2_000_000
MOST_CASES_TIMES_STEPS = 1_000_000
MOST_CASES_TIMES_STEPS_TIMES_COMPONENTS = 10_000_000
# Room for titles, notes and sums, so that a count of rows alone never refuses what is within the limit.
_OTHER_ROWS = 2000

_LINE_WITH_FIGURE = re.compile(rb"(?m)^[^\n\d#]*\d")
_ROW_WITH_VALUE = re.compile(rb"</(?:\w+:)?(?:v|is)>(?:</(?:\w+:)?c>)(?:<[^<>]*/>)*</(?:\w+:)?row>")


def _too_many(key: str, at: object, **figures: int) -> InputError:
    return InputError([problem(f"limits.{key}", at, **figures)])


def _rows_of_workbook(data: bytes) -> int:
    """Of the shortest sheet that has any, for it is not yet known which is meant. 0 where that is unclear."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > LARGEST_FILE:
            return 0
        sheets = [name for name in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)]
        counts = [len(_ROW_WITH_VALUE.findall(archive.read(name))) for name in sheets]
    except Exception:  # The reader of tables will say what is wrong with it.
        return 0
    return min(filter(None, counts), default=0)


def counting_rows(read: Callable[[Text], bytes]) -> Callable[[Text], bytes]:
    """`read` for tables of load cases. It refuses one that is plainly too long, which takes long to parse."""

    def counted(name: Text) -> bytes:
        data = read(name)
        if zipfile.is_zipfile(io.BytesIO(data)):
            rows = _rows_of_workbook(data)
        else:
            rows = sum(1 for _ in islice(_LINE_WITH_FIGURE.finditer(data), MOST_CASES + _OTHER_ROWS + 1))
        if rows > MOST_CASES + _OTHER_ROWS:
            raise _too_many("cases", name, most=MOST_CASES)
        return data

    return counted


def _components(spec: ModelSchema) -> int:
    return len(spec.parts) + len(spec.joints) + len(spec.details)


def refuse_too_many_cases(spec: ModelSchema, cases: int, parameters: int, at: object) -> None:
    if cases > MOST_CASES:
        raise _too_many("cases", at, most=MOST_CASES)
    entries = parameters + len(spec.points) + _components(spec) + len(spec.loads) + len(spec.outputs)
    if cases * entries > MOST_CASES_TIMES_ENTRIES:
        raise _too_many(
            "cases_times_entries", at, cases=cases, entries=entries, most=MOST_CASES_TIMES_ENTRIES
        )


def refuse_too_many_steps(spec: ModelSchema, cases: int, steps: int, at: object) -> None:
    if cases * steps > MOST_CASES_TIMES_STEPS:
        raise _too_many("cases_times_steps", at, cases=cases, steps=steps, most=MOST_CASES_TIMES_STEPS)
    components = _components(spec)
    most = MOST_CASES_TIMES_STEPS_TIMES_COMPONENTS
    if cases * steps * components > most:
        raise _too_many(
            "steps_times_components", at, cases=cases, steps=steps, components=components, most=most
        )
