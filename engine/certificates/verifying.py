"""Verifies a certificate from its file alone."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from ..checking.result import Result
from ..errors import InputError, refusal
from ..files import read_bytes, write_whole
from ..quantities.display import Display
from ..texts import Message, say
from .container import LARGEST_CERTIFICATE, Container, Encrypted, read_container
from .dossier import MANIFEST, RESULT, ROLES, Dossier, Json, plain_name
from .integrity import breaches
from .layout import Printer, todays_layout
from .recalculation import Recalculation, Reproduction, Today, require_comparable

if TYPE_CHECKING:
    from .signatures import Signature

# The exit statuses.
_VOUCHED_FOR, _NOT_VOUCHED_FOR, _NO_LONGER_PASSING = 0, 1, 3
# In bytes. Viewers look this far for the start of a PDF.
_HEADER_LENGTH = 1024


@dataclass
class Verification:
    """What `presscheck.verify` found. An answer is None where the file is too damaged to give one."""

    attachments: dict[str, bytes] = field(default_factory=dict, repr=False)
    # Every reason not to rely on it.
    differences: list[Message] = field(default_factory=list)
    signatures: "list[Signature]" = field(default_factory=list)
    fingerprint: str | None = None
    # As recalculated with the attached rules.
    verdict: str | None = None
    # The rules and catalogue entries used that are not as they ship, and the verdict with those that do.
    unlike_shipped: list[str] = field(default_factory=list)
    verdict_as_shipped: str | None = None
    # Where pages, attachments, fingerprint and signatures disagree.
    breaches: list[Message] = field(default_factory=list)
    reproduction: Reproduction | None = None
    today: Today | None = None
    # By role, what is wrong with the key that signed.
    key_faults: dict[str, Message] = field(default_factory=dict)
    # By role, the names on the page that have no signature.
    not_signed_by: dict[str, str] = field(default_factory=dict)
    lacks_trust: bool = False
    _departures: list[Json] = field(default_factory=list, repr=False)

    @property
    def intact(self) -> bool:
        return not self.breaches

    @property
    def agrees(self) -> bool:
        """Whether presscheck vouches for it: the exit status is 0."""
        return not self.differences

    @property
    def exit_status(self) -> int:
        if self.agrees:
            return _VOUCHED_FOR
        if self.breaches or self.lacks_trust or not self.reproduction or not self.today:
            return _NOT_VOUCHED_FOR
        is_refuted = self.reproduction.same_version and self.reproduction.differences
        if self.today.status == "no_longer_passing" and not is_refuted:
            return _NO_LONGER_PASSING
        return _NOT_VOUCHED_FOR

    @property
    def signed(self) -> Literal["unsigned", "broken", "unknown_key", "trusted"]:
        if not self.signatures:
            return "unsigned"
        if not all(each.sound for each in self.signatures):
            return "broken"
        if not all(each.trusted for each in self.signatures):
            return "unknown_key"
        return "trusted"

    def departures(self, lang: str = "en") -> list[str]:
        """In what the model departs from presscheck as it ships, a sentence for each."""
        printer = Printer(todays_layout(), Display(lang))
        return [printer.departure(departure) for departure in self._departures]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        departures = []
        for departure, text in zip(self._departures, self.departures(lang), strict=True):
            departures.append(departure | {"text": text})
        signatures = []
        for signature in self.signatures:
            fault = None
            if signature.role in self.key_faults:
                fault = say(self.key_faults[signature.role], lang)
            signatures.append(signature._asdict() | {"fault": fault})
        return {
            "format": 1,
            "agrees": self.agrees,
            "differences": [say(each, lang) for each in self.differences],
            "intact": self.intact,
            "breaches": [say(each, lang) for each in self.breaches],
            "reproduction": self.reproduction.to_dict(lang) if self.reproduction else None,
            "today": self.today.to_dict(lang) if self.today else None,
            "departures": departures,
            "signatures": signatures,
            "signed": self.signed,
            "not_signed_by": self.not_signed_by,
            "fingerprint": self.fingerprint,
            "verdict": self.verdict,
            "unlike_shipped": self.unlike_shipped,
            "verdict_as_shipped": self.verdict_as_shipped,
        }

    def unpack(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Writes the attachments into a new or empty folder, under plain names."""
        target = Path(folder)
        try:
            target.mkdir(exist_ok=True)
            if any(target.iterdir()):
                raise refusal("folder_not_empty", path=target)
        except OSError as error:
            raise refusal("cannot_write", path=target, reason=error) from None
        written = []
        try:
            for name, data in self.attachments.items():
                name = plain_name(name)
                while (target / name).exists():
                    name = f"_{name}"
                write_whole(target / name, data)
                written.append(target / name)
        except BaseException:
            # Some of the attachments would pass for all, and keep a second try out of the folder.
            with suppress(OSError):
                for path in written:
                    path.unlink()
            raise
        return sorted(target.iterdir())


def read_certificate(path: Path) -> bytes:
    data = read_bytes(path, most=LARGEST_CERTIFICATE)
    if b"%PDF" not in data[:_HEADER_LENGTH]:
        raise refusal("not_a_pdf", path=path)
    return data


def verify(path: str | os.PathLike[str], trust: Sequence[str | os.PathLike[str]] = ()) -> Verification:
    """`trust` names the certificates of signers or authorities. With any, every signature must be trusted."""
    return verify_bytes(read_certificate(Path(path)), [Path(each) for each in trust])


def verify_bytes(data: bytes, trust: Sequence[Path] = ()) -> Verification:
    found = Verification()
    anchors = _trusted(trust)
    # The file is untrusted: whatever stops its reading is a finding about it.
    try:
        container = read_container(data)
    except Encrypted:
        found.breaches.append(Message("verify.encrypted"))
    except Exception as error:
        found.breaches.append(_finding("verify.damaged", error))
    else:
        found.attachments = container.attachments
        _look_at_signatures(data, container, anchors, found)
        if MANIFEST in found.attachments and RESULT in found.attachments:
            _look_at_contents(container, found)
        else:
            found.breaches.append(Message("verify.no_attachments"))
    found.lacks_trust = bool(trust) and found.signed != "trusted"
    found.differences = _reasons_not_to_rely(found)
    return found


def _finding(key: str, error: Exception) -> Message:
    """Raises the error again where it tells of this computer, and not of the file."""
    if isinstance(error, MemoryError | ImportError | SystemError):
        raise error
    return Message(key, detail=error)


def _reasons_not_to_rely(found: Verification) -> list[Message]:
    reasons = list(found.breaches)
    if found.reproduction:
        reasons += found.reproduction.differences
    if found.today and found.today.status == "no_longer_passing":
        verdict = Message(f"report.outcome_{found.today.verdict}")
        reasons.append(Message("verify.does_not_pass", verdict=verdict))
    if found.lacks_trust:
        reasons.append(Message("verify.not_trusted"))
    return reasons


def _trusted(paths: Sequence[Path]) -> list[object]:
    if not paths:
        return []
    from .signatures import trusted_certificates

    return trusted_certificates(paths)


def _look_at_signatures(
    data: bytes, container: Container, anchors: list[object], found: Verification
) -> None:
    if container.has_signatures:
        from .signatures import signatures_of

        try:
            found.signatures, found.key_faults = signatures_of(data, anchors)
        except Exception as error:
            found.breaches.append(_finding("verify.damaged", error))
    for signature in found.signatures:
        if not signature.sound:
            found.breaches.append(Message("verify.broken_signature", role=signature.role))
            if signature.role in found.key_faults:
                found.breaches.append(found.key_faults[signature.role])
    if not found.signatures and (container.has_revisions or container.has_signatures):
        found.breaches.append(Message("verify.appended"))


@contextmanager
def _as_untrusted(found: Verification) -> Iterator[None]:
    """Whatever stops the reading of an attachment is a finding about it."""
    try:
        yield
    except Exception as error:
        found.breaches.append(_finding("verify.not_recalculated", error))


def _not_signed_by(names: dict[str, str], signatures: "list[Signature]") -> dict[str, str]:
    """By role, the names on the page that have no sound signature."""
    signed = {signature.role for signature in signatures if signature.sound}
    found = {}
    for role in ROLES:
        if names.get(role) and role not in signed:
            found[role] = names[role]
    return found


def _look_at_contents(container: Container, found: Verification) -> None:
    dossier = Dossier(container.attachments)
    found.fingerprint = dossier.fingerprint
    found.breaches += container.findings
    with _as_untrusted(found):
        found.not_signed_by = _not_signed_by(dossier.manifest.fields, found.signatures)
        # One by one, so that those found before an error are kept.
        for breach in breaches(container, dossier):
            found.breaches.append(breach)
        require_comparable(dossier)
    try:
        _recalculate(dossier, found)
    except Exception as error:
        # With sound attachments, the fault is this program's or this computer's.
        if found.intact or isinstance(error, MemoryError):
            raise


def _recalculate(dossier: Dossier, found: Verification) -> None:
    recalculation = Recalculation(dossier)
    found._departures = recalculation.departures()
    if isinstance(recalculation.as_attached, Result):
        found.verdict = recalculation.as_attached.verdict
    try:
        found.unlike_shipped = recalculation.unlike_shipped()
    except InputError as error:
        found.breaches.append(_finding("verify.not_recalculated", error))
        return
    found.reproduction = recalculation.reproduction()
    found.today = recalculation.today()
    if not recalculation.has_shipped_library:
        found.verdict_as_shipped = found.today.verdict
