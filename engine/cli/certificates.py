"""`presscheck certify`, `sign` and `verify`."""

import datetime
import getpass
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from ..checking.checks import check
from ..checking.result import EXIT_CODES
from ..errors import refusal, unknown
from ..files import read_bytes, write_whole
from ..model.read.loading import load
from ..texts import Message, say
from . import options
from .terminal import show_json, tell, tell_warnings, tell_written
from .wildcards import expanded, one_file

PASSWORD_VARIABLE = "PRESSCHECK_KEY_PASSWORD"
_ROLES = ("author", "checker", "approver")
Certificate = Annotated[
    Path, typer.Argument(metavar="FILE.pdf", callback=one_file, help="The certificate.", show_default=False)
]
Field = Annotated[
    str, typer.Option(metavar="TEXT", help="Wins over the model's 'document'.", show_default=False)
]


def certify_command(
    model: options.ModelFile,
    out: Annotated[Path, typer.Option(metavar="FILE.pdf", help="The certificate to write.")],
    number: Annotated[
        str, typer.Option("--number", "--drawing", metavar="TEXT", help="The drawing number.")
    ] = "",
    revision: Field = "",
    author: Field = "",
    checker: Field = "",
    approver: Field = "",
    date: Annotated[
        datetime.datetime | None, typer.Option(formats=["%Y-%m-%d", "%d.%m.%Y"], help="The default is today.")
    ] = None,
    settings: options.Settings = None,
    no_waivers: options.NoWaivers = False,
    strict: Annotated[bool, typer.Option("--strict", help="Refuse while anything is open.")] = False,
    lang: options.Language = "en",
    units: options.Units = None,
) -> None:
    """Issue a certificate. Writes nothing, and exits with 1 or 3, unless the model passes."""
    from ..certificates.issuing import NotCertifiable, certify

    if out.suffix.lower() != ".pdf":
        raise refusal("report_suffix", path=out, suffixes=".pdf")
    loaded = load(model, options.named_values("--set", settings))
    result = check(loaded, waivers=not no_waivers, strict=strict)
    tell_warnings(result.warnings, lang)
    try:
        certify(
            result,
            out,
            date=date.date() if date else None,
            lang=lang,
            units=units,
            number=number,
            revision=revision,
            author=author,
            checker=checker,
            approver=approver,
        )
    except NotCertifiable as error:
        tell(error.render(lang))
        raise typer.Exit(EXIT_CODES[result.verdict]) from None
    tell(say(result.coverage.summary, lang))
    tell_written(out, lang)


def _password(file: Path | None, lang: str) -> bytes | None:
    """From the file, or else the environment, or else a prompt. An empty one is None."""
    if file:
        return read_bytes(file).rstrip(b"\r\n") or None
    typed = os.environ.get(PASSWORD_VARIABLE)
    if typed is None and sys.stdin and sys.stdin.isatty():
        with suppress(EOFError):
            typed = getpass.getpass(say(Message("verify.password"), lang))
    return typed.encode() if typed else None


def sign_command(
    file: Certificate,
    key: Annotated[Path, typer.Option(metavar="FILE.p12", help="Your PKCS#12 key.")],
    role: Annotated[str, typer.Option(metavar="|".join(_ROLES), help="As what you sign.")] = "author",
    password_file: Annotated[
        Path | None, typer.Option(metavar="FILE", help=f"Otherwise {PASSWORD_VARIABLE}, or a prompt.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE.pdf", help="The default is to sign in place.")
    ] = None,
    lang: options.Language = "en",
) -> None:
    """Sign a certificate. Refuses, with the status of 'verify', one that does not verify."""
    from ..certificates.signatures import signed
    from ..certificates.verifying import read_certificate, verify_bytes

    if role not in _ROLES:
        raise unknown("choice", role, _ROLES)
    data = read_certificate(file)
    found = verify_bytes(data)
    if not found.agrees:
        tell(say(Message("verify.will_not_sign"), lang))
        for difference in found.differences:
            tell(say(difference, lang))
        raise typer.Exit(found.exit_status)
    target = out or file
    write_whole(target, signed(data, key, _password(password_file, lang), role))
    tell_written(target, lang)


def verify_command(
    file: Certificate,
    trust: Annotated[
        list[Path] | None, typer.Option(metavar="FILE.pem", help="A signer or authority that you trust.")
    ] = None,
    unpack: Annotated[
        Path | None, typer.Option(metavar="FOLDER", help="Write the attachments into a new folder.")
    ] = None,
    as_json: options.Json = False,
    lang: options.Language = "en",
) -> None:
    """Say whether a certificate is intact, can be reproduced, and passes today.

    Exits with 0 if so, 1 if it is not intact or not trusted, and 3 if it no longer passes.
    """
    from ..certificates.dossier import Dossier
    from ..certificates.verifying import verify
    from .verification import show_verification

    found = verify(file, expanded(trust))
    if unpack:
        found.unpack(unpack)
        tell_written(unpack, lang)
        if found.intact:
            for name, attachment in Dossier(found.attachments).manifest.files.items():
                if name != attachment:
                    tell(say(Message("verify.belongs_at", file=attachment, name=name), lang))
    if as_json:
        show_json(found.to_dict(lang))
    else:
        show_verification(found, lang)
    raise typer.Exit(found.exit_status)
