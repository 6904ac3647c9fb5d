"""The quotation marks that a word processor puts in the place of those that YAML knows."""

import re

from ..errors import Text, located
from .marks import MarkedText, marked

QUOTES = tuple("“”„‘’‚«»")
ANY_QUOTE = re.compile(f"[{''.join(QUOTES)}]")
# Under these keys stand sentences, whose quotation marks are meant.
PROSE = frozenset(
    (
        "title",
        "description",
        "source",
        "document",
        "assumptions",
        "assumed",
        "reason",
        "hint",
        "text",
        "en",
        "de",
    )
)


def is_left_open(text: str) -> bool:
    return text.startswith(QUOTES) and not ANY_QUOTE.search(text, 1)


def unquoted(text: Text) -> Text:
    """Without one pair of them around the whole text."""
    inner = text[1:-1].strip()
    if not (inner and text.startswith(QUOTES) and text.endswith(QUOTES)) or ANY_QUOTE.search(inner):
        return text
    plain = located(inner, text.place)
    if isinstance(text, MarkedText):
        return marked(plain, text.start_mark, text.end_mark)
    return plain
