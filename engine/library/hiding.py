"""Keeps a name that a user's type or section brings in from standing in for one of the engine's.

The user's name stays as typed. Whatever was there before under that name moves to `base:NAME`, in the
formulas of the shipped types, sections and rules, and for the engine. No file can spell such a name.
"""

from collections.abc import Container, Mapping
from typing import TypeVar

from ..formulas.tree import Name, Node, rewrite

BASE = "base:"
T = TypeVar("T")


def moved(name: str, hidden: Container[str]) -> str:
    """Where the engine's `name` is found. `material.Re` goes with `material`."""
    owner = name.partition(".")[0]
    return BASE + name if owner in hidden else name


def moved_keys(table: Mapping[str, T], hidden: Container[str]) -> dict[str, T]:
    return {moved(name, hidden): value for name, value in table.items()}


def moved_in(tree: Node, hidden: Container[str]) -> Node:
    """The formula with each of its names moved."""
    if not hidden:
        return tree

    def change(node: Node) -> Node | None:
        if isinstance(node, Name):
            return Name(moved(node.name, hidden))
        return None

    return rewrite(tree, change)


def moved_in_optional(tree: Node | None, hidden: Container[str]) -> Node | None:
    if tree is None:
        return None
    return moved_in(tree, hidden)
