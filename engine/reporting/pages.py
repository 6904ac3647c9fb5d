"""The templates, with what each of them can use: texts, numbers, formulas, style and fonts."""

import datetime
import os
import re
import traceback
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any

import jinja2
import numpy as np

from ..errors import InputError, Place, Source, refusal
from ..files import decode, read_bytes
from ..quantities.display import Display
from ..texts import Message, say, shipped, some
from ..version import VERSION
from .figures.sketch import COLOURS, HIGH, shade
from .fonts import font_faces
from .formula_html import FormulaPrinter
from .house_style import HouseStyle
from .symbols import symbol_html

_PLAIN = HouseStyle()
_CONTENTS = "<!-- contents -->"


def today() -> datetime.date:
    stamp = os.environ.get("SOURCE_DATE_EPOCH", "")
    if stamp.isdecimal() and len(stamp) < 11:
        return datetime.datetime.fromtimestamp(int(stamp), datetime.UTC).date()
    return datetime.date.today()


def _environment(own: Path | None) -> jinja2.Environment:
    """A template in the folder `own` replaces the shipped one, which it can still extend
    as `shipped/NAME`.
    """

    def load(name: str) -> tuple[str, str | None, None] | None:
        if not re.fullmatch(r"(shipped/)?[\w-]+\.\w+", name):
            return None
        if own and (path := own / name).is_file():
            return decode(read_bytes(path), str(path)), str(path), None
        file = shipped("reports") / "templates" / name.removeprefix("shipped/")
        return (file.read_text(encoding="utf-8"), None, None) if file.is_file() else None

    return jinja2.Environment(
        loader=jinja2.FunctionLoader(load),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


_shipped_environment = cache(lambda: _environment(None))


def _with_contents(html: str) -> str:
    """Lists the chapters, and the components within them, that follow the mark."""
    before, mark, after = html.partition(_CONTENTS)
    entries, numbers = [], count(1)

    def numbered(heading: re.Match[str]) -> str:
        anchor, text = f"section-{next(numbers)}", heading[3].partition('<span class="small">')[0]
        entries.append(f'<a class="{heading[1]}" href="#{anchor}">{text.strip()}</a>')
        return f'<{heading[1]} id="{anchor}"{heading[2]}>{heading[3]}</{heading[1]}>'

    after = re.sub(r'<(h2|h3(?= class="listed"))([^>]*)>(.*?)</\1>', numbered, after, flags=re.S)
    return before + "".join(entries) + after if mark else html


def _blame(error: Exception, folder: Path) -> Exception:
    """A fault in a company's template is bad input, with its file and line."""
    frames = [f for f in traceback.extract_tb(error.__traceback__) if Path(f.filename).parent == folder]
    if isinstance(error, InputError) or not (frames or isinstance(error, jinja2.TemplateError)):
        return error
    place = (
        Place(Source(frames[-1].filename), frames[-1].lineno or 0) if frames else Place(Source(str(folder)))
    )
    return refusal("bad_template", place, detail=getattr(error, "message", None) or error)


def render(
    template: str, display: Display, *, for_pdf: bool = False, style: HouseStyle = _PLAIN, **context: Any
) -> str:
    lang = display.lang

    def words(key: str, **arguments: object) -> str:
        return Message(key if "." in key else f"report.{key}", **arguments).render(lang)

    def quantity(value: Any, digits: int = 4) -> str:
        return "–" if value is None else value if isinstance(value, str) else display.quantity(value, digits)

    helpers = {
        "lang": lang,
        "display": display,
        "version": VERSION,
        "today": today().isoformat(),
        "style": style,
        "for_pdf": for_pdf,
        "font_faces": font_faces,
        "colours": COLOURS,
        "high": HIGH,
        "shade": shade,
        "some": some,
        "t": words,
        "q": quantity,
        "say": lambda value: say(value, lang),
        "formula": FormulaPrinter(display),
        "symbol": lambda name: symbol_html(name, lang),
    }
    environment = _environment(style.templates) if style.templates else _shipped_environment()
    try:
        with np.errstate(all="ignore"):
            return _with_contents(environment.get_template(template).render(helpers | context))
    except Exception as error:
        raise (_blame(error, style.templates) if style.templates else error) from None
