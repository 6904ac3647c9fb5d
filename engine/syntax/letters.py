"""Tells the user where the letters of a file rest on a guess."""

from ..code_pages import first_stray_line, guess
from ..errors import Place, Problem, Source, problem
from ..files import encoding_of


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
