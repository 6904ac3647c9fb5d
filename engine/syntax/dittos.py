"""Finds rows that vanish in a quoted cell, as they do between two ditto marks."""

from collections import Counter

from .ledger import is_quantity


def swallows_a_row(texts: list[str], lines: list[str], delimiter: str) -> bool:
    """Whether the `lines` of a file, which its quotes make one row of these `texts`, look like several."""
    if not any("\n" in text and delimiter in text for text in texts):
        return False
    with_ditto = 0
    numbers_by_column: Counter[int] = Counter()
    for line in lines:
        fields = [field.strip() for field in line.split(delimiter)]
        with_ditto += len(fields) > 1 and '"' in fields
        for column, field in enumerate(fields):
            numbers_by_column[column] += len(fields) > 1 and '"' not in field and is_quantity(field)
    return with_ditto > 1 or max(numbers_by_column.values()) > 1
