"""A company's own look for reports: logo, header, paper and templates, from a file outside the install."""

import base64
import io
import os
from dataclasses import dataclass
from pathlib import Path

from ..errors import Problems, Text, refusal, unknown
from ..files import read_bytes
from ..syntax.document import read_document
from ..syntax.entries import Reader
from ..syntax.validation import Scalar, Schema, Wording, validate
from ..texts import Translated

VARIABLE = "PRESSCHECK_STYLE"
_PAPERS = {"a3": "A3", "a4": "A4", "letter": "letter", "legal": "legal"}


class StyleSchema(Schema):
    format: Scalar | None = None
    owner: Scalar | None = None
    header: Wording | None = None
    logo: Scalar | None = None
    paper: Scalar | None = None
    templates: Scalar | None = None


@dataclass(frozen=True)
class HouseStyle:
    owner: str = ""
    header: Translated | None = None
    # A data address, so that the page needs nothing beside it.
    logo: str = ""
    paper: str = "A4"
    templates: Path | None = None


def _logo(path: Path, named: Text) -> str:
    from PIL import Image

    data, kind = read_bytes(path, named), "svg+xml"
    if path.suffix.lower() != ".svg" or b"<svg" not in data:
        try:
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as picture:
                picture.load()
                kind = str(picture.format).lower()
        except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
            raise refusal("bad_logo", named, path=path) from None
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def house_style(path: str | os.PathLike[str] | None = None) -> HouseStyle:
    """Without a path, the one that the environment names. A model never chooses it."""
    if not (path := path or os.environ.get(VARIABLE)):
        return HouseStyle()
    file, problems = Path(path), Problems()
    document = read_document(read_bytes(file), str(file), problems)
    Reader(problems).open(document)
    spec = validate(StyleSchema, document, file.name, problems)
    if spec.paper and spec.paper.lower() not in _PAPERS:
        problems.add(unknown("choice", spec.paper, _PAPERS.values()))
    folder = file.parent / spec.templates if spec.templates else None
    if folder and not folder.is_dir():
        problems.add(refusal("no_templates", spec.templates, path=folder))
    logo = ""
    with problems:
        logo = _logo(file.parent / spec.logo, spec.logo) if spec.logo else ""
    problems.raise_any()
    return HouseStyle(str(spec.owner or ""), spec.header, logo, _PAPERS[(spec.paper or "a4").lower()], folder)
