"""Expands `*` and `?` in the names of input files, which the shells of Windows leave to the program."""

import glob
import os
from collections.abc import Iterable
from pathlib import Path

from ..errors import InputError, problem
from ..texts import some


def _matches(path: Path) -> list[Path]:
    name = str(path)
    if not {"*", "?"} & set(name.removeprefix("\\\\?\\")) or os.path.lexists(name):
        return [path]
    # Brackets are common in folder names, and mean nothing to Windows.
    pattern = name.replace("[", "[[]")
    found = glob.glob(pattern, recursive=True)  # noqa: PTH207, for Path.glob takes no absolute pattern
    files = [Path(each) for each in sorted(found) if not Path(each).is_dir()]
    if not files:
        raise InputError([problem("system.no_match", pattern=name)])
    return files


def expanded(paths: Iterable[Path] | None) -> list[Path]:
    """Each pattern's files in alphabetical order. A pattern that matches none is refused."""
    files = []
    for path in paths or ():
        files += _matches(path)
    return files


def one_file(path: Path) -> Path:
    files = _matches(path)
    if len(files) > 1:
        names = some([str(file) for file in files])
        raise InputError([problem("system.several_matches", pattern=path, names=names)])
    return files[0]
