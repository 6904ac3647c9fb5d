"""Refuses a model that is too large to check, before time and memory have gone into it.

Every load case is solved in every step, and all of that is kept for the report. So the products count.
"""

import io
import re
import zipfile
from collections.abc import Callable
from itertools import islice
from xml.etree import ElementTree

from ...errors import InputError, Text, problem
from ...files import LARGEST_FILE
from ...syntax.document import MOST_CASES, Mapping
from .schema import DEFAULT_STEPS, ModelSchema

# An entry takes about 10 kB in each load case, and a component up to 1.5 kB in each step.
# So these are where an ordinary computer runs out of memory.
MOST_CASES_TIMES_ENTRIES = 2_000_000
MOST_CASES_TIMES_STEPS = 1_000_000
MOST_CASES_TIMES_STEPS_TIMES_COMPONENTS = 10_000_000
# A shorter table is soon parsed, and its load cases are then counted exactly.
_ROWS_OF_A_LONG_TABLE = 2000

_LINE_WITH_FIGURE = re.compile(rb'(?m)^(?!#)(?:[^\n]*?[;,\t])??[ "+-]{0,4}\d')
_ROW_WITH_VALUE = re.compile(rb"</(?:\w+:)?(?:v|is)>(?:</(?:\w+:)?c>)(?:<[^<>]*/>)*</(?:\w+:)?row>")


def _too_many(key: str, at: object, **figures: int) -> InputError:
    return InputError([problem(f"limits.{key}", at, **figures)])


def _sheets_of(archive: zipfile.ZipFile) -> dict[str, str]:
    """By the name on its tab, each sheet's file."""
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {each.get("Id"): each.get("Target", "") for each in relations}
    found = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).findall(".//{*}sheet"):
        (relation,) = (value for key, value in sheet.items() if key.endswith("}id"))
        found[sheet.get("name", "")] = "xl/" + targets[relation].removeprefix("/xl/")
    return found


def _rows_of_workbook(data: bytes, sheet: object) -> int:
    """Of the sheet that is named, or else of the shortest that has any. 0 where that cannot be told."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > LARGEST_FILE:
            return 0
        files = [file for name, file in _sheets_of(archive).items() if sheet in (None, name)]
        counts = [len(_ROW_WITH_VALUE.findall(archive.read(file))) for file in files]
    except Exception:  # The reader of tables will say what is wrong with it.
        return 0
    return min(filter(None, counts), default=0)


def _rows_of_text(data: bytes) -> int:
    """Those with a cell that starts with a figure, counted no further than it takes to refuse."""
    # Without its zeros, UTF-16 has the same figures and separators as any other encoding.
    lines = _LINE_WITH_FIGURE.finditer(data.replace(b"\0", b""))
    return sum(1 for _ in islice(lines, MOST_CASES + 1))


def _rows_of_table(item: object, read: Callable[[Text], bytes]) -> int:
    """Below its heading. 0 for an item that names no table."""
    name, sheet = (item.get("file"), item.get("sheet")) if isinstance(item, Mapping) else (item, None)
    if not isinstance(name, Text):
        return 0
    try:
        data = read(name)
    except InputError:
        # It is reported along with the file's other errors.
        return 0
    if data.startswith(b"PK"):
        return max(_rows_of_workbook(data, sheet) - 1, 0)
    return _rows_of_text(data)


def refuse_long_tables(spec: ModelSchema, parameters: int, read: Callable[[Text], bytes]) -> None:
    """Takes each row for a load case, because parsing too many first would take seconds."""
    rows = 0
    for item in spec.load_cases:
        rows += _rows_of_table(item, read)
        if rows > _ROWS_OF_A_LONG_TABLE:
            refuse_too_many_cases(spec, rows, parameters, item)


def _components(spec: ModelSchema) -> int:
    return len(spec.parts) + len(spec.joints) + len(spec.details)


def refuse_too_many_cases(spec: ModelSchema, cases: int, parameters: int, at: object) -> None:
    if cases > MOST_CASES:
        raise _too_many("cases", at, most=MOST_CASES)
    if isinstance(spec.motion, Mapping):
        refuse_too_many_steps(spec, cases, _plain_steps(spec.motion), spec.motion.get("steps", spec.motion))
    entries = parameters + len(spec.points) + _components(spec) + len(spec.loads) + len(spec.outputs)
    if cases * entries > MOST_CASES_TIMES_ENTRIES:
        raise _too_many(
            "cases_times_entries", at, cases=cases, entries=entries, most=MOST_CASES_TIMES_ENTRIES
        )


def _plain_steps(motion: Mapping) -> int:
    """1 where they are no plain number. The reader of the motion then holds them against the limits."""
    typed = str(motion.get("steps", DEFAULT_STEPS))
    if re.fullmatch("[0-9]{1,4}", typed):
        return int(typed)
    return 1


def refuse_too_many_steps(spec: ModelSchema, cases: int, steps: int, at: object) -> None:
    if cases * steps > MOST_CASES_TIMES_STEPS:
        raise _too_many("cases_times_steps", at, cases=cases, steps=steps, most=MOST_CASES_TIMES_STEPS)
    components = _components(spec)
    most = MOST_CASES_TIMES_STEPS_TIMES_COMPONENTS
    if cases * steps * components > most:
        raise _too_many(
            "steps_times_components", at, cases=cases, steps=steps, components=components, most=most
        )
