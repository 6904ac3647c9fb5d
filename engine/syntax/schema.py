"""The shapes that every kind of file shares: its format, a value, and a table beside it."""

from typing import Any

from .validation import Assumed, Scalar, Schema, Wording

FORMAT = 1


class ValueSchema(Schema):
    value: Any
    title: Wording | None = None
    assumed: Assumed = False


class TableSchema(Schema):
    file: Scalar
    sheet: Scalar | None = None
    decimal: Scalar | None = None
