"""Reads text in whatever encoding it was saved, and writes files whole or not at all."""

import codecs
import errno
import os
import re
import secrets
import stat
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import BinaryIO, NamedTuple

from .code_pages import guess, with_strays
from .errors import InputError, Place, Source, nearest, problem, refusal
from .texts import Message

MEGABYTE = 1_000_000
# Far beyond any model, and still safe to hold in memory.
LARGEST_FILE = 20 * MEGABYTE
# Enough bytes to tell UTF-16 without a byte order mark by its zeros.
_SAMPLE_BYTES = 400
# Keeps the name of a draft within what file systems allow.
_LONGEST_DRAFT_STEM = 100
# A full disk, a full quota, and a limit on the size of a file.
NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL_CHARACTER = re.compile("[\0-\x08\x0b\x0e-\x1f]")

_ON_READ: ContextVar[Callable[[Path], object] | None] = ContextVar("on_read", default=None)
_INPUTS: ContextVar[set[str] | None] = ContextVar("inputs", default=None)


@contextmanager
def sparing_inputs() -> Iterator[None]:
    """Within it, no output takes the place of a file that was read. A PDF may still be signed in place."""
    token = _INPUTS.set(set())
    try:
        yield
    finally:
        _INPUTS.reset(token)


@contextmanager
def recording_reads(note: Callable[[Path], object]) -> Iterator[None]:
    """`note` hears of each file before it is read, whether or not it exists."""
    token = _ON_READ.set(note)
    try:
        yield
    finally:
        _ON_READ.reset(token)


def read_bytes(path: Path, named_at: object = None, *, most: int = LARGEST_FILE) -> bytes:
    """The whole file. An error points to `named_at`, the text that names the file."""
    note = _ON_READ.get()
    if note is not None:
        note(path)
    try:
        _remember_input(path)
        # A pipe or a device could block or never end.
        if not stat.S_ISREG(path.stat().st_mode):
            raise refusal("not_a_file", named_at, path=path)
        with path.open("rb") as file:
            data = file.read(most)
    except FileNotFoundError:
        raise refusal("no_file", named_at, path=path, advice=_advice_for_missing(path)) from None
    except OSError as error:
        raise refusal("cannot_read", named_at, path=path, reason=error) from None
    except ValueError:
        raise refusal("cannot_read", named_at, path=path, reason=Message("system.bad_path")) from None
    if len(data) >= most:
        raise refusal("file_too_large", named_at, path=path, most=most // MEGABYTE)
    return data


def _remember_input(path: Path) -> None:
    inputs = _INPUTS.get()
    if inputs is not None and path.suffix.lower() != ".pdf":
        inputs.add(os.path.realpath(path))


def _is_input(target: Path) -> bool:
    if target.suffix.lower() in (".yaml", ".yml"):
        return True
    inputs = _INPUTS.get()
    return inputs is not None and str(target) in inputs


class Stamp(NamedTuple):
    """Changes whenever its file does."""

    modified_ns: int
    size: int
    inode: int


def stamp_of(path: Path) -> Stamp | None:
    """None for a file that is not there."""
    try:
        status = path.stat()
    except OSError:
        return None
    return Stamp(status.st_mtime_ns, status.st_size, status.st_ino)


def _advice_for_missing(path: Path) -> Message:
    match = nearest(path.name, _names_beside(path))
    if match:
        return Message("errors.did_you_mean", name=match)
    return Message("errors.check_path")


def _names_beside(path: Path) -> list[str]:
    try:
        return [other.name for other in path.parent.iterdir() if other.suffix == path.suffix]
    except OSError:
        return []


def encoding_of(data: bytes) -> str:
    """By the byte order mark, or else the likeliest of UTF-16, UTF-8 and the code pages of Europe."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:_SAMPLE_BYTES]
    if head.count(0) > len(head) // 4:
        return "utf-16-be" if head[0] == 0 else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return guess(data).encoding
    return "utf-8"


def decode(data: bytes, name: str) -> str:
    """The text with plain line feeds, less the end-of-file marks that old editors leave."""
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if not encoding.startswith("utf-8"):
            raise refusal("not_text", Place(Source(name))) from None
        text = with_strays(data, encoding)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    control = _CONTROL_CHARACTER.search(text)
    if control:
        raise refusal("not_text", Place(Source(name), text.count("\n", 0, control.start()) + 1))
    return text


def _no_objection() -> None:
    pass


@contextmanager
def replacing(
    path: Path, last_look: Callable[[], object] = _no_objection, *, is_model: bool = False
) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` only once it is complete, and unless `last_look` raises."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".{target.name[:_LONGEST_DRAFT_STEM]}.{secrets.token_hex(4)}.part"
    try:
        if target.exists():
            _require_replaceable(target, path, is_model=is_model)
        file = draft.open("xb")
    except OSError as error:
        if error.errno in NO_ROOM:
            raise _write_failure(path, error) from None
        key = "no_folder" if isinstance(error, FileNotFoundError) else "cannot_write"
        raise refusal(key, path=path, folder=path.parent, reason=error) from None
    try:
        with file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        last_look()
        draft.replace(target)
    except OSError as error:
        raise _write_failure(path, error) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def _require_replaceable(target: Path, named: Path, *, is_model: bool) -> None:
    if not target.is_file():
        raise refusal("not_a_file", path=named)
    if _is_input(target) and not is_model:
        raise refusal("replaces_input", path=named)
    if not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))


def _write_failure(path: Path, error: OSError) -> InputError:
    if error.errno in NO_ROOM:
        return InputError([problem("system.no_room_for", path=path, reason=error)])
    held = isinstance(error, PermissionError) or error.errno in (errno.EBUSY, errno.ETXTBSY)
    return refusal("file_in_use" if held else "cannot_write", path=path, reason=error)


def write_whole(path: Path, data: bytes, *, is_model: bool = False) -> None:
    with replacing(path, is_model=is_model) as file:
        file.write(data)


def write_made(path: Path, make: Callable[[], bytes]) -> None:
    """For contents whose making needs temporary files, as a PDF's and a workbook's does."""
    try:
        data = make()
    except OSError as error:
        raise _write_failure(path, error) from None
    write_whole(path, data)
