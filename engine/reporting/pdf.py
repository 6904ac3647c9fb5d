"""HTML to PDF. Nothing is fetched: only the page itself and the shipped fonts are read."""

import contextlib
import io
import logging
import sys
import warnings
from collections.abc import Iterator
from typing import Any

from ..errors import refusal
from ..memory import paused_collection
from ..texts import Message
from .fonts import font_at

_INSTALL = {
    "linux": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "darwin": "brew install pango",
    "win32": "winget install MSYS2.MSYS2; "
    'C:\\msys64\\usr\\bin\\bash -lc "pacman -S --noconfirm mingw-w64-x86_64-pango"',
}
# Enough to tell which script the fonts lack.
_MOST_MISSING = 20
# The <html> tag stands within this many characters of the page's start.
_OPENING = 200


def load_weasyprint() -> Any:
    """The module, or a refusal that says how to install what it needs."""
    try:
        # Without Pango it prints a page of advice before it fails.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except OSError:
        raise refusal("no_pango", command=_INSTALL.get(sys.platform, _INSTALL["linux"])) from None
    return weasyprint


@contextlib.contextmanager
def _missing_glyphs() -> Iterator[dict[str, None]]:
    """WeasyPrint tells only its log that it drew a box for a character."""
    found: dict[str, None] = {}

    def note(record: logging.LogRecord) -> bool:
        if str(record.msg).startswith(".notdef") and isinstance(record.args, tuple):
            found[str(record.args[0])] = None
        return True

    log = logging.getLogger("weasyprint")
    log.addFilter(note)
    try:
        yield found
    finally:
        log.removeFilter(note)


def to_pdf(html: str, **options: object) -> bytes:
    weasyprint = load_weasyprint()

    class Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[misc, name-defined]
        """Serves the shipped fonts, beside the protocols that it is allowed."""

        def fetch(self, url: str, headers: object = None) -> object:
            font = font_at(url)
            if font:
                return weasyprint.urls.URLFetcherResponse(url, font)
            return super().fetch(url, headers)

    fetcher = Fetcher(allowed_protocols=["data"])
    with warnings.catch_warnings(action="ignore"), paused_collection(), _missing_glyphs() as missing:
        data: bytes = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(**options)
    if missing:
        note = Message("notes.no_glyphs", characters=" ".join(list(missing)[:_MOST_MISSING]))
        lang = "de" if '<html lang="de"' in html[:_OPENING] else "en"
        logging.getLogger("presscheck").warning(note.render(lang))
    return data
