"""Ways to tamper with a certificate. Each `change` takes a pypdf writer."""

import datetime
import io
import json
from functools import lru_cache

import pypdf
from fontTools.ttLib import TTFont
from pypdf.generic import ContentStream, DecodedStreamObject, FloatObject, NameObject

from presscheck.certificates import container, dossier, integrity, layout
from presscheck.reporting.pdf import load_weasyprint, to_pdf


def changed(path, change, incremental=False):
    writer = pypdf.PdfWriter(path, incremental=True) if incremental else pypdf.PdfWriter(clone_from=path)
    change(writer)
    writer.write(path.with_name("changed.pdf"))
    return path.with_name("changed.pdf")


def in_attachment(name, old, new):
    def change(writer):
        (attachment,) = (each for each in writer.attachment_list if each.alternative_name == name)
        assert old in attachment.content
        attachment.pdf_object["/EF"]["/F"].get_object().set_data(attachment.content.replace(old, new))

    return change


@lru_cache(maxsize=2)
def _first_page(data):
    return container.read_container(data).pages[0]


def glyphs_of(writer, words):
    """Those that first print `words` on the first page."""
    writer.write(data := io.BytesIO())
    glyphs = _first_page(data.getvalue()).glyphs
    start = "".join(each.letter.text for each in glyphs).index(words)
    return glyphs[start : start + len(words)]


def set_contents(page, data):
    stream = DecodedStreamObject()
    stream.set_data(data)
    page.replace_contents(stream)


def painted_over(words, colour="1 1 1", *, beneath=False):
    def change(writer):
        glyphs, page = glyphs_of(writer, words), writer.pages[0]
        first, last = glyphs[0], glyphs[-1]
        box = f"{first.x} {first.y - 0.2 * first.size} {last.box.right - first.x} {first.size} re"
        pieces = [b"q\n" + page.get_contents().get_data() + b"\nQ", f"q {colour} rg {box} f Q".encode()]
        set_contents(page, b"\n".join(pieces[::-1] if beneath else pieces))

    return change


def _operations(text):
    stream = DecodedStreamObject()
    stream.set_data(text.encode())
    return ContentStream(stream, None).operations


def at_text(words, edit):
    """`edit` takes the operations of the first page, and the index of the one that prints `words`."""

    def change(writer):
        page, first = writer.pages[0], glyphs_of(writer, words)[0]
        contents = page.get_contents()
        operations = contents.operations
        # WeasyPrint works in pixels from the top of the page.
        x, y = first.x / 0.75, (float(page.mediabox.height) - first.y) / 0.75
        starts = [
            index
            for index, (operands, operator) in enumerate(operations)
            if operator == b"Tm" and abs(operands[5] - y) < 0.01 and operands[4] < x + 0.01
        ]
        edit(operations, next(k for k in range(starts[-1], len(operations)) if operations[k][1] == b"TJ"))
        contents.operations = operations
        page.replace_contents(contents)

    return change


def wrapped(before, after=""):
    def edit(operations, index):
        operations[index : index + 1] = [
            *_operations(f"q {before}"),
            operations[index],
            *_operations(f"Q {after}"),
        ]

    return edit


def removed(operations, index):
    del operations[index]


def moved(right=0, down=0, scale=1):
    def edit(operations, index):
        matrix = next(operands for operands, operator in operations[index::-1] if operator == b"Tm")
        a, b, c, d, x, y = matrix
        matrix[:] = map(FloatObject, (a * scale, b, c, d * scale, x + right, y + down))

    return edit


def spaced_after(count, thousandths):
    """Moves the rest of a text to the right, after so many letters."""

    def edit(operations, index):
        operations[index][0][0][2 * count - 1] = FloatObject(-thousandths)

    return edit


def with_entry(owner, key, value):
    return lambda writer: owner(writer).__setitem__(NameObject(key), value)


def with_glyph(character, looking_like):
    """Changes how a character looks, in the embedded fonts that have both."""

    def change(writer):
        for entry in writer.pages[0]["/Resources"]["/Font"].values():
            stream = entry["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"]
            font = TTFont(io.BytesIO(stream.get_data()))
            names = font.getBestCmap()
            if ord(character) in names and ord(looking_like) in names:
                font["glyf"][names[ord(character)]] = font["glyf"][names[ord(looking_like)]]
                font.save(data := io.BytesIO())
                stream.set_data(data.getvalue())

    return change


def in_json(name, edit):
    def lie(attachments):
        data = json.loads(attachments[name])
        edit(data)
        attachments[name] = dossier.as_json(data)

    return lie


def reissued(path, *lies, printed=("", "")):
    """A whole new certificate whose page and fingerprint match attachments that the `lies` have changed.

    `printed` replaces words on the page alone.
    """
    attachments = {each.alternative_name: each.content for each in pypdf.PdfReader(path).attachment_list}
    for lie in lies:
        lie(attachments)
    forged, moment = dossier.Dossier(attachments), datetime.datetime(2026, 1, 1, tzinfo=datetime.UTC)

    def pdf():
        embedded = [
            load_weasyprint().Attachment(
                file_obj=io.BytesIO(data), name=name, created=moment, modified=moment
            )
            for name, data in forged.attachments.items()
        ]
        return to_pdf(_html(forged).replace(*printed), pdf_variant="pdf/a-3b", attachments=embedded)

    if forged.manifest.format > 1:
        forged = forged.with_manifest(sketch=False)
        forged = forged.with_manifest(ink=container.read_container(pdf()).ink_digest)
    path.with_name("forged.pdf").write_bytes(pdf())
    return path.with_name("forged.pdf")


def _html(forged):
    if forged.manifest.format > 1:
        own = layout.Layout(forged.attachments[dossier.TEMPLATE], forged.attachments[dossier.WORDING])
        return layout.page_html(own, forged, forged.facts)
    text = layout.page_html(layout.layout_of(forged), forged, integrity._facts(forged)).partition("</style>")[
        2
    ]
    return f"""<style>{layout.font_faces(True)}
    html {{ font: 9pt Report; color: #1d2733; font-variant-ligatures: none; }}
    h1, h3, b {{ font-weight: 600; bookmark-level: none; }}
    @page {{ size: A4; margin: 18mm; @bottom-left {{ content: "SHA-256 {forged.printed_fingerprint}"; }}
      @bottom-right {{ content: counter(page) " / " counter(pages); }} }}</style>{text}"""
