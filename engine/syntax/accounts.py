"""What was read of one table, as the terminal, the report and JSON say it."""

from dataclasses import dataclass
from typing import NamedTuple

from ..quantities.numbers import Mark
from ..texts import Message, some
from .cells import column_letters, in_short, runs_of


class QuantityRead(NamedTuple):
    """A column, or a row, of values: its name, the units that its bare numbers took, and its cells."""

    name: str
    units: tuple[str, ...]
    cells: tuple[str, ...]

    def __str__(self) -> str:
        units = f" [{', '.join(self.units)}]" if self.units else ""
        return f"{self.name}{units} ({in_short(self.cells)})"


@dataclass(frozen=True)
class LeftOut:
    """Ranges of cells, and the last word of the text `tables.left_…` that says why."""

    cells: tuple[str, ...]
    reason: str

    def render(self, lang: str) -> str:
        return f"{in_short(self.cells)} ({Message(f'tables.left_{self.reason}').render(lang)})"


@dataclass(frozen=True)
class Account:
    """`file` is as the model names it, and `purpose` is the last word of a text `tables.of_…`."""

    file: str
    purpose: str
    sheet: str
    encoding: str
    decimal: Mark | None
    transposed: bool
    # Of the cells that gave values. Rows count from 1, and columns from 0.
    rows: tuple[int, ...]
    columns: tuple[int, ...]
    quantities: tuple[QuantityRead, ...]
    left_out: tuple[LeftOut, ...]
    other_sheets: tuple[str, ...]
    # Of a curve: its load, and what was made of its rows, in whole sentences.
    load: str = ""
    remarks: tuple[Message, ...] = ()

    def render(self, lang: str) -> str:
        """A few sentences."""
        how: list[object] = [Message("tables.sheet", name=self.sheet) if self.sheet else self.encoding]
        if self.decimal:
            how.append(Message(f"tables.decimal_{self.decimal}"))
        if self.transposed:
            how.append(Message("tables.transposed"))
        rows = [str(top) if top == bottom else f"{top}–{bottom}" for top, bottom in runs_of(self.rows)]
        sentences = [
            Message(
                "tables.read",
                purpose=Message(f"tables.of_{self.purpose}", name=self.load),
                file=self.file,
                how=how,
                rows=Message("tables.row" if len(self.rows) == 1 else "tables.rows", rows=in_short(rows)),
                quantities=some([str(quantity) for quantity in self.quantities]),
            )
        ]
        if self.left_out:
            sentences.append(Message("tables.left_out", cells=self.left_out))
        if self.other_sheets:
            sentences.append(Message("tables.other_sheets", names=some(list(self.other_sheets))))
        return " ".join(sentence.render(lang) for sentence in (*sentences, *self.remarks))

    def to_dict(self, lang: str = "en") -> dict[str, object]:
        """As JSON has a table."""
        quantities = []
        for name, units, cells in self.quantities:
            quantities.append({"name": name, "units": list(units), "cells": list(cells)})
        return {
            "file": self.file,
            "purpose": self.purpose,
            "sheet": self.sheet or None,
            "encoding": self.encoding or None,
            "decimal": self.decimal,
            "transposed": self.transposed,
            "rows": list(self.rows),
            "columns": [column_letters(column) for column in self.columns],
            "quantities": quantities,
            "left_out": [{"cells": list(each.cells), "reason": each.reason} for each in self.left_out],
            "other_sheets": list(self.other_sheets),
            "text": self.render(lang),
        }
