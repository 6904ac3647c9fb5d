"""The shapes that every kind of file shares: its format, a value, and a table beside it."""

from typing import Any

from .validation import Assumed, Scalar, Schema, Wording

# The formats of model and rule files. A file that names none has the first.
FORMATS = (1, 2)


class ValueSchema(Schema):
    """A value in its long form, with a title or marked as assumed."""

    value: Any
    title: Wording | None = None
    assumed: Assumed = False


class TableSchema(Schema):
    """A CSV or xlsx file that holds parameters or load cases."""

    file: Scalar
    sheet: Scalar | None = None
    decimal: Scalar | None = None
