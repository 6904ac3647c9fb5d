"""Reads a plate's drawing for its part."""

from collections.abc import Iterator
from itertools import islice

from ...errors import InputError, Problem, problem
from ...model.model import Component
from ...texts import Message
from .edges import entities_of
from .figure import Figure
from .fit import Part
from .joining import Remnant
from .ledger import Account, Fate, UnusableError
from .leftovers import doubtful_loops, unread_shapes
from .reading import Reading, mm
from .selection import select
from .sheet import Sheet, sheet_of

# Of each kind of doubt, so many are told one by one.
_MOST_TOLD = 4


def _accounts(sheet: Sheet, figure: Figure, remnants: dict[Remnant, Fate]) -> list[Account]:
    ledger = sheet.ledger.copy()
    for ring in sheet.rings:
        ledger.enter(entities_of(ring.edges), figure.left_out.get(ring, Fate.USED))
    for remnant, fate in remnants.items():
        ledger.enter(entities_of(remnant.edges), fate)
    return ledger.closed()


def _first_of(doubts: Iterator[Message]) -> Iterator[Message]:
    yield from islice(doubts, _MOST_TOLD)
    more = sum(1 for _ in doubts)
    if more:
        yield Message("drawings.more_doubts", count=more)


def _reading(sheet: Sheet, plate: Component, part: Part) -> Reading:
    figure, remnants, of_fit = select(sheet, part)
    doubts: list[Message] = []
    for of_one_kind in (unread_shapes(figure, sheet, remnants), doubtful_loops(figure), iter(of_fit)):
        doubts += _first_of(of_one_kind)
    if sheet.depth > figure.slack:
        doubts.append(Message("drawings.not_flat", depth=mm(sheet.depth)))
    width, height = figure.size
    return Reading(
        file=str(plate.drawing),
        part=part.name,
        unit=sheet.unit,
        face=[ring.loop for ring in (figure.outline, *figure.holes)],
        width=mm(width),
        height=mm(height),
        accounts=_accounts(sheet, figure, remnants),
        doubts=tuple(_about(plate, "doubt", doubt) for doubt in doubts),
    )


def _about(plate: Component, key: str, text: Message) -> Problem:
    return problem(f"drawings.{key}", plate.name.place, name=plate.drawing, text=text)


def read_drawing(data: bytes, plate: Component, part: Part) -> Reading:
    """Refuses a drawing that is damaged, too large or unclear, or whose outline does not fit the part."""
    sheet = sheet_of(data, plate.drawing_layers, plate.drawing_unit)
    if isinstance(sheet, Message):
        raise InputError([_about(plate, "unusable", sheet)])
    try:
        return _reading(sheet, plate, part)
    except UnusableError as error:
        raise InputError([_about(plate, "unusable", error.message)]) from None
