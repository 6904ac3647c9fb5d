"""Refuses a model that is too large to check, before time and memory have gone into it.

Every load case is solved in every step, and all of that is kept for the report. So the products count.
"""

import re

from ...errors import FinalError, InputError, Text, problem
from ...syntax.document import MOST_CASES, Mapping
from .schema import DEFAULT_STEPS, ModelSchema

# An entry takes about 10 kB in each load case, and a component up to 1.5 kB in each step.
# So these are where an ordinary computer runs out of memory.
MOST_CASES_TIMES_ENTRIES = 2_000_000
MOST_CASES_TIMES_STEPS = 1_000_000
MOST_CASES_TIMES_STEPS_TIMES_COMPONENTS = 10_000_000
# A shorter table is soon parsed, and its load cases are then counted exactly.
_ROWS_OF_A_LONG_TABLE = 2000


def _too_many(key: str, at: object, **figures: int) -> InputError:
    return InputError([problem(f"limits.{key}", at, **figures)])


def refuse_long_table(spec: ModelSchema, parameters: int, rows: int, file: Text) -> None:
    """Takes each row for a load case, because parsing too many first would take seconds."""
    if rows <= _ROWS_OF_A_LONG_TABLE:
        return
    try:
        refuse_too_many_cases(spec, rows, parameters, file)
    except InputError as error:
        raise FinalError(error.problems) from None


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
