"""Verifies a certificate from its file alone."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from ..checking.result import Result
from ..errors import refusal
from ..files import read_bytes, write_whole
from ..quantities.display import Display
from ..texts import Message, say
from .container import LARGEST_CERTIFICATE, Container, Encrypted, read_container
from .dossier import MANIFEST, RESULT, ROLES, Dossier, Json, plain_name
from .integrity import breaches
from .layout import Printer, todays_layout
from .recalculation import Recalculation, Reproduction, Today

if TYPE_CHECKING:
    from .signatures import Signature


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
            return 0
        if self.breaches or self.lacks_trust or not self.reproduction or not self.today:
            return 1
        is_refuted = self.reproduction.same_version and self.reproduction.differences
        return 3 if self.today.status == "no_longer_passing" and not is_refuted else 1

    @property
    def signed(self) -> Literal["unsigned", "broken", "unknown_key", "trusted"]:
        if not self.signatures:
            return "unsigned"
        if not all(each.sound for each in self.signatures):
            return "broken"
        return "trusted" if all(each.trusted for each in self.signatures) else "unknown_key"

    def departures(self, lang: str = "en") -> list[str]:
        """In what the model departs from presscheck as it ships, a sentence for each."""
        return list(map(Printer(todays_layout(), Display(lang)).departure, self._departures))

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        faults = {role: say(fault, lang) for role, fault in self.key_faults.items()}
        return {
            "format": 1,
            "agrees": self.agrees,
            "differences": [say(each, lang) for each in self.differences],
            "intact": self.intact,
            "breaches": [say(each, lang) for each in self.breaches],
            "reproduction": self.reproduction and self.reproduction.to_dict(lang),
            "today": self.today and self.today.to_dict(lang),
            "departures": [
                departure | {"text": text}
                for departure, text in zip(self._departures, self.departures(lang), strict=True)
            ],
            "signatures": [each._asdict() | {"fault": faults.get(each.role)} for each in self.signatures],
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
            raise refusal("cannot_write", path=target, reason=error.strerror) from None
        for name, data in self.attachments.items():
            name = plain_name(name)
            while (target / name).exists():
                name = f"_{name}"
            write_whole(target / name, data)
        return sorted(target.iterdir())


def read_certificate(path: Path) -> bytes:
    data = read_bytes(path, most=LARGEST_CERTIFICATE)
    if b"%PDF" not in data[:1024]:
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
        found.breaches.append(Message("verify.damaged", detail=f"{error!s:.300}"))
    else:
        found.attachments = container.attachments
        _look_at_signatures(data, container, anchors, found)
        if MANIFEST in found.attachments and RESULT in found.attachments:
            _look_at_contents(container, found)
        else:
            found.breaches.append(Message("verify.no_attachments"))
    found.lacks_trust = bool(trust) and found.signed != "trusted"
    found.differences = found.breaches + list(found.reproduction.differences if found.reproduction else ())
    if found.today and found.today.status == "no_longer_passing":
        verdict = Message(f"report.outcome_{found.today.verdict}")
        found.differences.append(Message("verify.does_not_pass", verdict=verdict))
    if found.lacks_trust:
        found.differences.append(Message("verify.not_trusted"))
    return found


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
            found.breaches.append(Message("verify.damaged", detail=f"{error!s:.300}"))
    for signature in (each for each in found.signatures if not each.sound):
        found.breaches.append(Message("verify.broken_signature", role=signature.role))
    if not found.signatures and (container.has_revisions or container.has_signatures):
        found.breaches.append(Message("verify.appended"))


@contextmanager
def _as_untrusted(found: Verification) -> Iterator[None]:
    """Whatever stops the reading of an attachment is a finding about it."""
    try:
        yield
    except Exception as error:
        found.breaches.append(Message("verify.not_recalculated", detail=f"{error!s:.300}"))


def _look_at_contents(container: Container, found: Verification) -> None:
    dossier = Dossier(container.attachments)
    found.fingerprint = dossier.fingerprint
    found.breaches += container.findings
    with _as_untrusted(found):
        signed, names = {each.role for each in found.signatures if each.sound}, dossier.manifest.fields
        found.not_signed_by = {role: names[role] for role in ROLES if names.get(role) and role not in signed}
        for breach in breaches(container, dossier):
            found.breaches.append(breach)
    try:
        recalculation = Recalculation(dossier)
        found._departures = recalculation.departures()
    except Exception:
        # With sound attachments, the fault is this program's or this computer's.
        if found.intact:
            raise
        return
    if isinstance(recalculation.as_attached, Result):
        found.verdict = recalculation.as_attached.verdict
    with _as_untrusted(found):
        found.unlike_shipped = recalculation.unlike_shipped()
        found.reproduction = recalculation.reproduction()
        found.today = recalculation.today()
        if not recalculation.has_shipped_library:
            found.verdict_as_shipped = found.today.verdict
