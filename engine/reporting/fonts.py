"""The shipped fonts: embedded in a web page, and handed to the PDF writer by name."""

import base64
from functools import cache

from markupsafe import Markup

from ..texts import shipped

_FACES = {
    "SourceSans3-Regular.ttf": "font-family: Report",
    "SourceSans3-It.ttf": "font-family: Report; font-style: italic",
    "SourceSans3-Semibold.ttf": "font-family: Report; font-weight: 600",
}
# For the signs that Source Sans lacks. A browser has its own to fall back on.
_PDF_FACES = _FACES | {"DejaVuSans.ttf": "font-family: Symbols"}


def _read(file: str) -> bytes:
    return (shipped("reports") / "fonts" / file).read_bytes()


def text_fonts() -> list[bytes]:
    """The faces in which a PDF's text is set, wherever they have the character."""
    return [_read(file) for file in _FACES]


def font_at(address: str) -> bytes | None:
    """The shipped font with the address `font:FILE`; None for any other address."""
    for file in _PDF_FACES:
        if address == f"font:{file}":
            return _read(file)
    return None


def _address(file: str, for_pdf: bool) -> str:
    if for_pdf:
        return f"font:{file}"
    encoded = base64.b64encode(_read(f"{file}.woff2")).decode()
    return f"data:font/woff2;base64,{encoded}"


@cache
def font_faces(for_pdf: bool) -> Markup:
    """The CSS rules that declare the fonts."""
    faces = _PDF_FACES if for_pdf else _FACES
    rules = []
    for file, face in faces.items():
        rules.append(f"@font-face {{{face}; src: url({_address(file, for_pdf)})}}")
    return Markup("\n".join(rules))
