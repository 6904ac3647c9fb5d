"""Closes the ledger of a sheet for one part, and gathers the doubts."""

from collections.abc import Iterator
from itertools import islice

from ...model.model import Component
from ...texts import Message
from .contents import Contents
from .edges import entities_of
from .figure import Figure
from .joining import Remnant
from .ledger import Account, Fate
from .leftovers import doubtful_loops, unread_shapes
from .part import Part
from .reading import Reading, about, mm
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


def reading_of(contents: Contents, plate: Component, part: Part) -> Reading:
    sheet = sheet_of(contents, plate.drawing_unit)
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
        doubts=tuple(about(plate, "doubt", doubt) for doubt in doubts),
    )
