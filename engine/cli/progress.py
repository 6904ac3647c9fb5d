"""Shows that a long report is under way."""

import logging
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from .terminal import tell, words

# In a log, a line now and then. On a terminal, one line that is rewritten.
_SECONDS_BETWEEN_LINES = 10.0
# A report on fewer parts is soon done, so a log hears of it only after the time for two lines.
_MANY_PARTS = 100
# In characters: enough to overwrite the line before on a terminal.
_LINE_WIDTH = 50


class _Pages(logging.Handler):
    """Tells on standard error which page is being laid out."""

    def __init__(self, lang: str, is_large: bool) -> None:
        super().__init__()
        self.lang = lang
        self.is_terminal = sys.stderr.isatty()
        self.due = time.monotonic()
        if not is_large:
            self.due += 2 * _SECONDS_BETWEEN_LINES

    def show(self, text: str) -> None:
        if self.is_terminal:
            print(f"\r{text:<{_LINE_WIDTH}}\r", end="", file=sys.stderr, flush=True)
        elif text and time.monotonic() >= self.due:
            self.due = time.monotonic() + _SECONDS_BETWEEN_LINES
            tell(text)

    def emit(self, record: logging.LogRecord) -> None:
        if "Page %d" in str(record.msg) and isinstance(record.args, tuple):
            self.show(words("progress_page", self.lang, page=record.args[0]))


@contextmanager
def report_progress(lang: str, parts: int) -> Iterator[None]:
    """WeasyPrint tells of each page through its logger."""
    pages = _Pages(lang, is_large=parts >= _MANY_PARTS)
    logger = logging.getLogger("weasyprint.progress")
    logger.setLevel(logging.INFO)
    logger.propagate = False
    logger.addHandler(pages)
    pages.show(words("progress_start", lang))
    try:
        yield
    finally:
        logger.removeHandler(pages)
        pages.show("")
