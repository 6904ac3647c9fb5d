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
    """A style file as it is written. Its paths start at its own folder."""

    format: Scalar | None = None
    owner: Scalar | None = None
    header: Wording | None = None
    logo: Scalar | None = None
    paper: Scalar | None = None
    templates: Scalar | None = None


@dataclass(frozen=True)
class HouseStyle:
    """A style as the templates use it. The defaults give the plain look."""

    owner: str = ""
    header: Translated | None = None
    # A data address, so that the page needs nothing beside it.
    logo: str = ""
    paper: str = "A4"
    templates: Path | None = None


def _image_format(data: bytes, path: Path, named: Text) -> str:
    """As it follows `image/` in a media type. Anything but SVG, PNG and JPEG is refused."""
    from PIL import Image

    if path.suffix.lower() == ".svg" and b"<svg" in data:
        return "svg+xml"
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as picture:
            picture.load()
            return str(picture.format).lower()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise refusal("bad_logo", named, path=path) from None


def _logo(path: Path, named: Text) -> str:
    """The picture as a data address."""
    data = read_bytes(path, named)
    return f"data:image/{_image_format(data, path, named)};base64,{base64.b64encode(data).decode()}"


def house_style(path: str | os.PathLike[str] | None = None) -> HouseStyle:
    """Without a path, the one that the environment names. A model never chooses it."""
    if not path:
        path = os.environ.get(VARIABLE)
    if not path:
        return HouseStyle()
    file = Path(path)
    problems = Problems()
    document = read_document(read_bytes(file), str(file), problems)
    Reader(problems).open(document)
    spec = validate(StyleSchema, document, file.name, problems)
    if spec.paper and spec.paper.lower() not in _PAPERS:
        problems.add(unknown("choice", spec.paper, _PAPERS.values()))
    templates = None
    if spec.templates:
        templates = file.parent / spec.templates
        if not templates.is_dir():
            problems.add(refusal("no_templates", spec.templates, path=templates))
    logo = ""
    if spec.logo:
        with problems:
            logo = _logo(file.parent / spec.logo, spec.logo)
    problems.raise_any()
    paper = _PAPERS[spec.paper.lower()] if spec.paper else HouseStyle.paper
    return HouseStyle(str(spec.owner or ""), spec.header, logo, paper, templates)
