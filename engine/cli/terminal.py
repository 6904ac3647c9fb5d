"""Printing. Whatever a user wrote is printed as plain text, never as markup or control codes."""

import json
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from ..errors import Problem
from ..printable import printable, printable_data
from ..reporting.blocks import Block, Cell, Heading, Sentence, Table
from ..texts import Message, say
from .code_pages import respelt

if TYPE_CHECKING:
    from rich.console import Console

STYLES = {
    "pass": "green",
    "pass_with_waivers": "yellow",
    "waived": "yellow",
    "fail": "red",
    "not_evaluated": "magenta",
    "incomplete": "magenta",
}


def _fit_for(stream: TextIO, text: str) -> str:
    """With plain spaces for no-break spaces, and only such signs as the stream's encoding has."""
    return respelt(printable(text).replace("\u00a0", " "), stream.encoding or "utf-8")


def _shown(text: str) -> str:
    return _fit_for(sys.stdout, text)


def console() -> "Console":
    from rich.console import Console

    return Console(markup=False, highlight=False, emoji=False)


def words(key: str, lang: str, **arguments: object) -> str:
    """A shipped text of the topic `report`."""
    return say(Message(f"report.{key}", **arguments), lang)


def show(text: str = "", style: str | None = None) -> None:
    """Prints on standard output, and in `style` only on a terminal."""
    if sys.stdout.isatty():
        console().print(_shown(text), style=style, soft_wrap=True)
    else:
        print(_shown(text))


def tell(text: str) -> None:
    """Prints on standard error."""
    print(_fit_for(sys.stderr, text), file=sys.stderr)


def tell_written(path: Path, lang: str) -> None:
    tell(words("written", lang, path=path))


def tell_warnings(warnings: Iterable[Problem], lang: str) -> None:
    for warning in warnings:
        where = f"{warning.file}:{warning.line}: " if warning.line else ""
        tell(f"{words('warning', lang)}: {where}{warning.summary(lang)}")


def show_json(data: object) -> None:
    print(json.dumps(printable_data(data), indent=2, allow_nan=False))


def _text_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    text, _ = cell
    return text


def _style_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return ""
    _, status = cell
    return STYLES[status]


def _print_plain(headings: Sequence[str], rows: Iterable[Sequence[Cell]], right: set[int]) -> None:
    """In a pipe nothing is wrapped or coloured, so that each row stays one line."""
    headings = [_shown(heading) for heading in headings]
    body = []
    for row in rows:
        body.append([_shown(_text_of(cell)) for cell in row])
    widths = []
    for column in zip(headings, *body, strict=True):
        widths.append(max(len(text) for text in column))
    underlines = ["-" * width for width in widths]
    print()
    for line in (headings, underlines, *body):
        padded = []
        for index, text in enumerate(line):
            if index in right:
                padded.append(text.rjust(widths[index]))
            else:
                padded.append(text.ljust(widths[index]))
        print("   ".join(padded).rstrip())


def _print_styled(headings: Sequence[str], rows: Iterable[Sequence[Cell]], right: set[int]) -> None:
    from rich import box
    from rich.table import Table as RichTable
    from rich.text import Text

    table = RichTable(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for index, heading in enumerate(headings):
        table.add_column(
            Text(_shown(heading)), justify="right" if index in right else "left", overflow="fold"
        )
    for row in rows:
        cells = [Text(_shown(_text_of(cell)), _style_of(cell)) for cell in row]
        table.add_row(*cells)
    show()
    console().print(table)


def show_table(headings: Sequence[str], rows: Iterable[Sequence[Cell]], right: Iterable[int] = ()) -> None:
    """`right` has the indices of the columns that are aligned to the right."""
    if sys.stdout.isatty():
        _print_styled(headings, rows, set(right))
    else:
        _print_plain(headings, rows, set(right))


def _show_sentence(sentence: Sentence, *, after_table: bool) -> None:
    text = sentence.text
    if after_table and not text.startswith("\n"):
        text = f"\n{text}"
    if sentence.status:
        show(text, f"bold {STYLES.get(sentence.status, '')}")
    else:
        show(text)


def show_blocks(blocks: Iterable[Block]) -> None:
    """All but the figures."""
    after_table = False
    for block in blocks:
        if isinstance(block, Table):
            show_table(*block)
        elif isinstance(block, Heading):
            show(f"\n{block.text}", "bold underline")
        elif isinstance(block, Sentence):
            _show_sentence(block, after_table=after_table)
        after_table = isinstance(block, Table)
