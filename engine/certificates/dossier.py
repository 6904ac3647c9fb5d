"""The attachments of a certificate, and the calculation that they describe.

A dossier from a file is untrusted. It is read as data, and every name in it is only a key into itself.
"""

import datetime
import hashlib
import json
import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from ..errors import Problems, Text, refusal
from ..library.library import Library, library_from, read_library_file, shipped_files
from ..model.model import Model
from ..model.read.loading import load_bytes
from ..printable import printable
from ..syntax.entries import Reader
from ..texts import shipped
from ..version import VERSION
from .errata import errata

MANIFEST, RESULT = "certificate.json", "result.json"
# Since format 2: what the page says of the model, and the page's layout.
FACTS, TEMPLATE, WORDING = "facts.json", "page-template.txt", "page-wording.json"
ROLES = ("author", "checker", "approver")
FIELDS = ("number", "revision", *ROLES)
_WINDOWS_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|(com|lpt)[1-9¹²³]) *(\.|$)")
# File systems allow 255 bytes, which leaves room for letters of two bytes and for a prefix.
_LONGEST_NAME = 100
# The fingerprint is printed in groups of so many digits, to be compared by eye.
_DIGITS_IN_A_GROUP = 8

Json = dict[str, Any]


class Manifest(BaseModel):
    """The attachment `certificate.json`."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    format: Literal[1, 2] = 1
    program: str
    # How many errata the issuing program had corrected.
    errata: int = 0
    date: datetime.date
    lang: Literal["en", "de"]
    units: str | None
    fields: dict[str, str]
    overrides: dict[str, str]
    waivers: bool
    model: str
    # Attachments, by the name that the model has for them, and by their place among what ships.
    files: dict[str, str]
    library: dict[str, str]
    sketch: bool = False
    # SHA-256 of all that is drawn above the footers, which puts the ink under the fingerprint.
    ink: str = ""

    @property
    def is_of_this_version(self) -> bool:
        return self.program == VERSION and self.errata == len(errata())

    def as_attachment(self) -> bytes:
        return as_json(self.model_dump(mode="json"))


def plain_name(name: str) -> str:
    """A file name that can lead nowhere else, on any system."""
    last = re.split(r"[/\\]", name)[-1]
    harmless = re.sub(r"[^\w.\-+ ]", "_", last)
    plain = harmless[-_LONGEST_NAME:].strip(". ")
    if not plain:
        return "file"
    if _WINDOWS_DEVICE.match(plain):
        return f"_{plain}"
    return plain


def as_json(data: object) -> bytes:
    return (json.dumps(data, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()


@lru_cache(maxsize=2)
def _library(files: tuple[tuple[str, bytes], ...], certificate_format: int) -> Library:
    """Certificates of one version all carry the same."""
    additions = None
    if certificate_format == 1:
        name = "additions-0.1.0.yaml"
        additions = read_library_file((shipped("components") / name).read_bytes(), name, Reader(Problems()))
    try:
        return library_from(dict(files), additions)
    except (LookupError, TypeError, ValueError, AttributeError) as error:
        # The tables that ship are read on trust.
        raise refusal("bad_attached_library", detail=error) from None


@dataclass(frozen=True)
class Dossier:
    """A certificate's attachments, by name."""

    attachments: dict[str, bytes]

    @cached_property
    def manifest(self) -> Manifest:
        return Manifest.model_validate_json(self.attachments[MANIFEST])

    @cached_property
    def result(self) -> Json:
        return json.loads(self.attachments[RESULT])

    @cached_property
    def facts(self) -> Json:
        return json.loads(self.attachments[FACTS])

    @cached_property
    def fingerprint(self) -> str:
        """SHA-256 of the list that `sha256sum` prints for the attachments, in the order of their names."""
        lines = []
        for name, data in sorted(self.attachments.items()):
            lines.append(f"{hashlib.sha256(data).hexdigest()}  {name}\n")
        return hashlib.sha256("".join(lines).encode()).hexdigest()

    @property
    def printed_fingerprint(self) -> str:
        starts = range(0, len(self.fingerprint), _DIGITS_IN_A_GROUP)
        return " ".join(self.fingerprint[start : start + _DIGITS_IN_A_GROUP] for start in starts)

    @property
    def library_files(self) -> dict[str, bytes]:
        return {place: self.attachments[name] for place, name in self.manifest.library.items()}

    @cached_property
    def model(self) -> Model:
        """Read with the rules and catalogues that are attached, and its overrides as they were meant."""
        library = _library(tuple(self.library_files.items()), self.manifest.format)
        return self.model_with(library, overrides_win=self.manifest.format == 1)

    def model_with(self, library: Library, *, overrides_win: bool = False) -> Model:
        manifest = self.manifest

        def read(name: Text) -> bytes:
            if name not in manifest.files:
                raise refusal("not_attached", name, name=name)
            return self.attachments[manifest.files[name]]

        data = self.attachments[manifest.model]
        path = Path(manifest.model)
        return load_bytes(
            data, path, manifest.overrides, read=read, base=library, overrides_win=overrides_win
        )

    def with_manifest(self, **changes: object) -> "Dossier":
        manifest = self.manifest.model_copy(update=changes)
        return Dossier(self.attachments | {MANIFEST: manifest.as_attachment()})


def gather(
    model: Model,
    date: datetime.date,
    lang: Literal["en", "de"],
    units: str | None,
    fields: dict[str, str],
    waivers: bool,
) -> Dossier:
    """The inputs of the calculation, with empty places for what follows from them."""
    attachments = dict.fromkeys((MANIFEST, RESULT, FACTS, TEMPLATE, WORDING), b"")

    def attach(name: str, data: bytes) -> str:
        """Returns the name that it gets, which differs from all others by more than its case."""
        name = plain_name(name)
        while name.casefold() in map(str.casefold, attachments):
            name = f"_{name}"
        attachments[name] = data
        return name

    origin = model.origin
    # Of two files with one name, the first to be attached keeps it.
    model_name = attach(origin.path.name, origin.data)
    files = {}
    for name, data in origin.files.items():
        files[name] = attach(name, data)
    library = {}
    for place, data in shipped_files().items():
        library[place] = attach(place.replace("/", "-"), data)
    manifest = Manifest(
        format=2,
        program=VERSION,
        errata=len(errata()),
        date=date,
        lang=lang,
        units=units,
        fields={name: printable(fields.get(name) or model.document.get(name, "")) for name in FIELDS},
        overrides={str(name): str(text) for name, text in origin.overrides},
        waivers=waivers,
        model=model_name,
        files=files,
        library=library,
    )
    return Dossier(attachments | {MANIFEST: manifest.as_attachment()})
