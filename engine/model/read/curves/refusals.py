"""The errors of a curve, whose texts are those of the topic `curves`."""

from ....errors import InputError, problem


def refused(key: str, at: object, /, **arguments: object) -> InputError:
    return InputError([problem(f"curves.{key}", at, **arguments)])
