"""Rule-based design checks for presses and machine assemblies.

    model = presscheck.load("lever-press.yaml")
    result = presscheck.check(model, {"pin_d": "14 mm"})
    presscheck.write_report(result, "report.pdf", lang="de")

The names in `__all__` are the public API. The modules below are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import VERSION as __version__

if TYPE_CHECKING:
    from .certificates.issuing import certify
    from .certificates.verifying import verify
    from .checking.checks import check
    from .checking.result import Check, Result
    from .errors import InputError
    from .model.model import Model
    from .model.read.loading import load
    from .quantities.display import Quantity
    from .reporting.report import write_report
    from .studies.advice import advise
    from .studies.comparison import compare
    from .studies.optimum import optimize
    from .studies.plates import finite_elements
    from .studies.scatter import tolerances
    from .studies.sizing import size
    from .studies.sweeps import sweep

__all__ = [
    "Check",
    "InputError",
    "Model",
    "Quantity",
    "Result",
    "__version__",
    "advise",
    "certify",
    "check",
    "compare",
    "finite_elements",
    "load",
    "optimize",
    "size",
    "sweep",
    "tolerances",
    "verify",
    "write_report",
]

# Each is imported when it is first used, so that a command loads only what it needs.
_HOMES = {
    "certificates.issuing": ("certify",),
    "certificates.verifying": ("verify",),
    "checking.result": ("Check", "Result"),
    "checking.checks": ("check",),
    "errors": ("InputError",),
    "model.read.loading": ("load",),
    "model.model": ("Model",),
    "quantities.display": ("Quantity",),
    "reporting.report": ("write_report",),
    "studies.advice": ("advise",),
    "studies.comparison": ("compare",),
    "studies.optimum": ("optimize",),
    "studies.plates": ("finite_elements",),
    "studies.scatter": ("tolerances",),
    "studies.sizing": ("size",),
    "studies.sweeps": ("sweep",),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f".{module}", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
