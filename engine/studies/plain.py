"""A study's values as they stand in its JSON."""

from ..quantities.display import Quantity


def plain(value: Quantity | str | None) -> dict[str, object] | str | None:
    """A quantity as its value and unit. A designation, and None, stay as they are."""
    if isinstance(value, Quantity):
        return value.to_dict()
    return value
