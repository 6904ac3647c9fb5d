"""Reads a plate's drawing for its part."""

from functools import lru_cache

from ...errors import InputError, refusal
from ...memory import paused_collection
from ...model.model import Component
from ...texts import Message
from .contents import KEPT_DRAWINGS, Contents
from .ledger import UnusableError
from .part import Part
from .reading import Reading, about
from .records import sections_of


@lru_cache(maxsize=KEPT_DRAWINGS)
def _contents(data: bytes, layers: tuple[str, ...]) -> Contents | Message:
    """Or why the file is refused."""
    try:
        with paused_collection():
            return Contents(sections_of(data), layers)
    except UnusableError as error:
        return error.message


def read_drawing(data: bytes, plate: Component, part: Part) -> Reading:
    """Refuses a drawing that is damaged, too large or unclear, or whose outline does not fit the part."""
    try:
        contents = _contents(data, plate.drawing_layers)
        if isinstance(contents, Message):
            raise InputError([about(plate, "unusable", contents)])
        # Its libraries take a second to load, which a file past the limits is not kept waiting for.
        from .accounting import reading_of

        return reading_of(contents, plate, part)
    except UnusableError as error:
        raise InputError([about(plate, "unusable", error.message)]) from None
    except ImportError:
        raise refusal("needs_extra", extra="fe") from None
