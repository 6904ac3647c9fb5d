"""How results appear in Jupyter and in pandas."""

from importlib import import_module
from types import ModuleType

from ..errors import refusal


class InNotebook:
    """A base for the results that Jupyter shows as a report."""

    def _repr_html_(self) -> str:
        # Jupyter asks the result itself for its view. So this alone calls a later layer, by its name.
        return import_module("presscheck.reporting.report").notebook_html(self)


def load_pandas() -> ModuleType:
    try:
        import pandas
    except ImportError:
        raise refusal("needs_extra", extra="pandas") from None
    return pandas
