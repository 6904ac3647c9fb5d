"""The templates, with what each of them can use: texts, numbers, formulas, style and fonts."""

import datetime
import os
import re
import traceback
from functools import cache, partial
from pathlib import Path

import jinja2
import numpy as np

from ..errors import InputError, Place, Source, refusal
from ..files import decode, read_bytes
from ..printable import printable
from ..quantities.display import Display, Quantity
from ..texts import Message, say, shipped, some
from ..version import VERSION
from .figures.shades import COLOURS, HIGH, shade
from .fonts import font_faces
from .formula_html import FormulaPrinter
from .house_style import HouseStyle
from .item_groups import grouped, within
from .names import by_component, hole_title
from .open_items import ItemWriter
from .symbols import symbol_html

_PLAIN = HouseStyle()
_CONTENTS = "<!-- contents -->"
# The headings that the contents list: every h2, and an h3 of the class `listed`.
_HEADING = re.compile(r'<(h2|h3(?= class="listed"))([^>]*)>(.*?)</\1>', flags=re.S)
# Ten digits of seconds reach the year 2286. More could overflow a date.
_LONGEST_STAMP = 10


def today() -> datetime.date:
    """The date of `SOURCE_DATE_EPOCH` where that is set, so that a report can be reproduced."""
    stamp = os.environ.get("SOURCE_DATE_EPOCH", "")
    if stamp.isdecimal() and len(stamp) <= _LONGEST_STAMP:
        return datetime.datetime.fromtimestamp(int(stamp), datetime.UTC).date()
    return datetime.date.today()


def _environment(own: Path | None) -> jinja2.Environment:
    """A template in the folder `own` replaces the shipped one, which it can still extend
    as `shipped/NAME`.
    """

    def load(name: str) -> tuple[str, str | None, None] | None:
        """What Jinja asks of a loader: the text, its file, and no test for changes."""
        if not re.fullmatch(r"(shipped/)?[\w-]+\.\w+", name):
            return None
        if own and (own / name).is_file():
            path = own / name
            return decode(read_bytes(path), str(path)), str(path), None
        file = shipped("reports") / "templates" / name.removeprefix("shipped/")
        if file.is_file():
            return file.read_text(encoding="utf-8"), None, None
        return None

    return jinja2.Environment(
        loader=jinja2.FunctionLoader(load),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


@cache
def _shipped_environment() -> jinja2.Environment:
    return _environment(None)


def _with_contents(html: str) -> str:
    """Lists the chapters, and the components within them, that follow the mark."""
    before, mark, after = html.partition(_CONTENTS)
    if not mark:
        return html
    entries: list[str] = []

    def anchored(heading: re.Match[str]) -> str:
        tag, attributes, content = heading.groups()
        anchor = f"section-{len(entries) + 1}"
        title = content.partition('<span class="small">')[0].strip()
        entries.append(f'<a class="{tag}" href="#{anchor}">{title}</a>')
        return f'<{tag} id="{anchor}"{attributes}>{content}</{tag}>'

    after = _HEADING.sub(anchored, after)
    return before + "".join(entries) + after


def _blame(error: Exception, folder: Path | None) -> Exception:
    """A fault in a company's template is bad input, with its file and line. Other errors stay as they are."""
    if folder is None or isinstance(error, InputError | MemoryError):
        return error
    frames = traceback.extract_tb(error.__traceback__)
    own_frames = [frame for frame in frames if Path(frame.filename).parent == folder]
    if own_frames:
        innermost = own_frames[-1]
        place = Place(Source(innermost.filename), innermost.lineno or 0)
    elif isinstance(error, jinja2.TemplateError):
        place = Place(Source(str(folder)))
    else:
        return error
    return refusal("bad_template", place, detail=getattr(error, "message", None) or str(error))


def _helpers(display: Display, style: HouseStyle, for_pdf: bool) -> dict[str, object]:
    """The names that every template can use."""
    lang = display.lang

    def words(key: str, **arguments: object) -> str:
        if "." not in key:
            key = f"report.{key}"
        return Message(key, **arguments).render(lang)

    def quantity(value: Quantity | str | None, digits: int = 4) -> str:
        if value is None:
            return "–"
        if isinstance(value, str):
            return value
        return display.quantity(value, digits)

    return {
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
        "grouped": partial(grouped, said=ItemWriter(display).said),
        "within": within,
        "hole_title": hole_title,
        "by_component": by_component,
        "t": words,
        "q": quantity,
        "say": partial(say, lang=lang),
        "formula": FormulaPrinter(display),
        "symbol": partial(symbol_html, lang=lang),
    }


def render(
    template: str, display: Display, *, for_pdf: bool = False, style: HouseStyle = _PLAIN, **context: object
) -> str:
    """The HTML of a template, with its table of contents filled in."""
    names = _helpers(display, style, for_pdf) | context
    environment = _environment(style.templates) if style.templates else _shipped_environment()
    try:
        with np.errstate(all="ignore"):
            return _with_contents(printable(environment.get_template(template).render(names)))
    except Exception as error:
        raise _blame(error, style.templates) from None
