"""What was read of a model's drawings, and what is doubtful in that."""

from itertools import product
from typing import TYPE_CHECKING, NamedTuple

from ..errors import InputError, Problem
from ..model.model import Component
from ..texts import say
from .evaluation import Evaluation
from .result import Check

if TYPE_CHECKING:
    from ..fe.drawing.reading import Reading


class Drawings(NamedTuple):
    """Of one design."""

    # By the plate's name. One whose drawing is refused has none.
    readings: "dict[str, Reading]"
    warnings: list[Problem]


def _reading(plate: Component, evaluation: Evaluation) -> "Reading":
    from ..fe.flat_part import FlatPartReader

    return FlatPartReader(evaluation.machine, plate.between[0], evaluation.drawn).reading(plate)


def drawings_of(evaluations: list[Evaluation], checks: list[Check]) -> Drawings:
    """Each load case is read, for it may move the part's points. So warnings may repeat.

    A refusal is a warning, unless a check gives it as its reason.
    """
    found = Drawings({}, [])
    plates = [detail for detail in evaluations[0].model.details.values() if detail.drawing]
    for plate, evaluation in product(plates, evaluations):
        try:
            reading = _reading(plate, evaluation)
        except InputError as error:
            reasons = {say(each.reason, "en") for each in checks if each.component == plate.name}
            found.warnings.extend(each for each in error.problems if each.summary() not in reasons)
        else:
            found.readings.setdefault(str(plate.name), reading)
            found.warnings.extend(reading.doubts)
    return found
