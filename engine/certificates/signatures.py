"""PAdES signatures through pyHanko, in the extra `sign`. Nothing here uses the network."""

import io
import logging
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import refusal
from ..files import read_bytes
from ..texts import Message
from .keys import fault_of, name_of, out_of_date

try:
    # pyHanko imports DSA, and the warning about it would read as one about the user's key.
    with warnings.catch_warnings(action="ignore"):
        from pyhanko.keys import load_certs_from_pemder_data
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.pdf_utils.reader import PdfFileReader
        from pyhanko.sign import fields, signers, validation
        from pyhanko.sign.diff_analysis import ModificationLevel
        from pyhanko.sign.validation.errors import DisallowedAlgorithmError
        from pyhanko.sign.validation.settings import KeyUsageConstraints
        from pyhanko.sign.validation.status import PdfSignatureStatus
        from pyhanko_certvalidator import ValidationContext
except ImportError:
    raise refusal("needs_extra", extra="sign") from None

for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).setLevel(logging.CRITICAL)


class Signature(NamedTuple):
    """One signature of a certificate."""

    role: str
    signer: str
    # SHA-256 of the signer's certificate, to compare with what they tell you.
    key: str
    # It fits the file, and nothing but further signatures was added after it.
    sound: bool
    trusted: bool


def _embedded_in(data: bytes) -> list[validation.EmbeddedPdfSignature]:
    return PdfFileReader(io.BytesIO(data)).embedded_signatures


def signed(data: bytes, key: Path, password: bytes | None, role: str) -> bytes:
    """The PDF with one more signature, made with the PKCS #12 file `key`."""
    signed_roles = [signature.field_name for signature in _embedded_in(data)]
    if role in signed_roles:
        raise refusal("signed_already", role=role)
    container = read_bytes(key)
    try:
        signer = signers.SimpleSigner.load_pkcs12_data(container, other_certs=[], passphrase=password)
    except (ValueError, TypeError, AttributeError):
        raise refusal("bad_key", path=key) from None
    fault = _fault_in_chain(signer.signing_cert, list(signer.cert_registry))
    if fault:
        raise refusal("unfit_key", path=key, fault=fault)
    details = signers.PdfSignatureMetadata(field_name=role, subfilter=fields.SigSeedSubFilter.PADES)
    output = signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(data)), details, signer)
    return bytes(output.getvalue())


def trusted_certificates(paths: Sequence[Path]) -> list[object]:
    found: list[object] = []
    for path in paths:
        try:
            certificates = list(load_certs_from_pemder_data(read_bytes(path)))
            found += [each for each in certificates if each.subject.human_friendly]
        except (ValueError, TypeError):
            raise refusal("bad_trust", path=path) from None
    return found


def _fault_in_chain(certificate: Any, known: list[Any]) -> Message | None:
    """Of a signer's certificate, or of the authorities above it, as far as they are `known`.

    pyHanko looks at neither the dates nor the uses of a certificate that is itself trusted.
    """
    fault = fault_of(certificate)
    # No chain is longer than this, unless it runs in a ring.
    for _ in known:
        issuers = _issuers_of(certificate, known)
        if fault or not issuers:
            break
        certificate = _current_or_first(issuers)
        fault = out_of_date(certificate)
    return fault


def _issuers_of(certificate: Any, known: list[Any]) -> list[Any]:
    """A certificate that is signed by itself has none."""
    if certificate.issuer != certificate.subject:
        return [other for other in known if other.subject == certificate.issuer]
    return []


def _current_or_first(authorities: list[Any]) -> Any:
    """An authority may have been renewed under its name."""
    for authority in authorities:
        if not out_of_date(authority):
            return authority
    return authorities[0]


def _nothing_else_added(status: PdfSignatureStatus, *, is_last: bool) -> bool:
    """Whether at most further signatures follow one.

    pyHanko's `intact` stays true when a revision is appended, so coverage and modifications decide.
    """
    if status.coverage == validation.SignatureCoverageLevel.ENTIRE_FILE:
        return True
    of_signing = (ModificationLevel.LTA_UPDATES, ModificationLevel.FORM_FILLING)
    return not is_last and status.modification_level in of_signing


def _status_of(
    signature: validation.EmbeddedPdfSignature, context: ValidationContext
) -> PdfSignatureStatus | None:
    """None for a weak key or digest, which older versions of pyHanko decline to look at."""
    any_use = KeyUsageConstraints(key_usage=set())
    try:
        return validation.validate_pdf_signature(signature, context, key_usage_settings=any_use)
    except DisallowedAlgorithmError:
        return None


def signatures_of(data: bytes, trusted: list[object]) -> tuple[list[Signature], dict[str, Message]]:
    """The signatures in the order in which they were made; and by role, what is wrong with a key."""
    embedded = sorted(_embedded_in(data), key=lambda signature: signature.signed_revision)
    # An authority that is out of date vouches for nobody, whatever the file carries under its name.
    anchors = [each for each in trusted if not out_of_date(each)]
    found = []
    faults = {}
    for number, signature in enumerate(embedded, 1):
        context = ValidationContext(trust_roots=anchors, allow_fetching=False)
        status = _status_of(signature, context)
        sound = (
            status is not None
            and status.intact
            and status.valid
            and _nothing_else_added(status, is_last=number == len(embedded))
            and signature.signed_revision == number
        )
        certificate = signature.signer_cert
        role = signature.field_name
        fault = _fault_in_chain(certificate, [*trusted, *signature.other_embedded_certs])
        if fault:
            faults[role] = fault
        is_trusted = status is not None and sound and status.bottom_line and not fault
        found.append(Signature(role, name_of(certificate), certificate.sha256.hex(), sound, is_trusted))
    return found, faults
