"""Tells the user where the letters of a file rest on a guess."""

from ..code_pages import first_stray_line, guess
from ..errors import Place, Problem, Source, problem
from ..files import encoding_of
from .cells import Cell, refused
from .headings import unit_in

# A few signs do not tell these apart. Other pages of Windows and DOS have most in the same places.
_LOOK_ALIKES = ("cp1252", "cp850", "mac-roman")


def doubts_about_letters(data: bytes, source: Source) -> tuple[Problem, ...]:
    """The warning, if any, for a file that is in a code page or has bytes that stray from its UTF-8."""
    encoding = encoding_of(data)
    if encoding.startswith(("utf-16", "utf-32")):
        return ()
    line = first_stray_line(data)
    if not line:
        return ()
    if encoding.startswith("utf-8"):
        return (problem("tables.stray_byte", Place(source, line), line=line),)
    if guess(data).is_plain:
        return ()
    return (problem("tables.code_page", Place(source, line), page=encoding),)


def refuse_misread_unit(unit: str, cell: Cell, encoding: str) -> None:
    """Refuses what is no unit, but would be one if the file were in another code page than `encoding`."""
    if unit.isascii() or not encoding or encoding.startswith("utf") or unit_in(unit):
        return
    for page in _LOOK_ALIKES:
        meant = unit.encode(encoding, "replace").decode(page, "replace")
        if unit_in(meant):
            raise refused("misread_unit", cell, unit=unit, meant=meant, page=encoding, other=page)
