"""A new value takes the place of the old one in a model's text, however that is written."""

import json

import pytest
import yaml

from presscheck.errors import Problems
from presscheck.syntax import document as document_module
from presscheck.syntax.document import Items, Mapping, read_document
from presscheck.web.bench import Bench, Draft
from presscheck.web.editing import route_to, with_value
from presscheck.web.folder import Folder
from support import CRANE, check

# In each text, « and » enclose the characters that are to give way.
LAYOUTS = {
    "comment": "parameters:\n  d:   «12 mm»   # not 12 mm\n",
    "flow mapping": "parameters: {dd: 12 mm, d: «12 mm», e: 12 mm}\n",
    "flow mapping, title first": "parameters: {d: {title: 12 mm, value: «12 mm»}}\n",
    "flow mapping, call": "parameters: {c: 1, d: «max(12 mm,   c , 2 mm)», e: 2}\n",
    "flow mapping, call over two lines": "parameters: {d: «max(12 mm,\n    2 mm)», e: 2}\n",
    "flow mapping, decimal comma": "decimal: comma\nparameters: {c: 1,2 cm, d: «1,2 cm», e: 1,2 cm}\n",
    "list of mappings": "parameters:\n  - {c: 12 mm}\n  - {d: «12 mm»}\n",
    "single quotes": "parameters:\n  d: '«12 mm»'\n",
    "single quotes, doubled": "parameters:\n  d: '«1''200 mm»'  # Swiss\n",
    "double quotes, escaped": 'parameters:\n  d: "«1/2\\"»"\n',
    "quoted key": 'parameters:\n  "d": «12 mm»\n',
    "next line": "parameters:\n  d:  # why\n    «12 mm»\n  e: 12 mm\n",
    "next line, after an anchor": "parameters:\n  d: &d  # why\n    «12 mm»\n  e: 1\n",
    "two lines": "parameters:\n  d: «10 mm\n    + 2 mm»  # sum\n  e: 1\n",
    "two lines, quoted": 'parameters:\n  d: "«10 mm\n    + 2 mm»"\n',
    "folded": "parameters:\n  d: >-  # why\n    «10 mm\n    + 2 mm»\n\n  # next\n  e: 1\n",
    "literal": "parameters:\n  d: |\n    «12 mm»\n  e: 1\n",
    "tag and anchor": "parameters:\n  d: !!str &d '«12 mm»'\n",
    "anchor defined twice": "parameters:\n  c: &a 1\n  d: &a «12 mm»\n",
    "merged": "defaults: &all {d: «12 mm»}\nparameters: {<<: *all, e: 12 mm}\n",
    "non-ASCII before": "title: Größe σ 🔧\nparameters: {größe: 12 mm, 𝜎: 5 µm, d: «12 mm»}  # Ø\n",
    "decomposed letters": "parameters: {gro\u0308ße: 1 mm, d: «2 * gro\u0308ße»}\n",
    "no-break spaces": "parameters:\n\u00a0\u00a0d:\u00a0«12\u00a0mm»\n",
    "line separator before": 'title: "a\u2028b"\nparameters:\n  d: «12 mm»\n  e: 1\n',
    "byte order mark": "\ufeffparameters:\n  d: «12 mm»\n",
    "empty document after": "parameters:\n  d: «12 mm»\n---\n",
}


@pytest.fixture(params=["installed", "pure Python"])
def either_parser(request, monkeypatch):
    if request.param == "pure Python":
        monkeypatch.setattr(document_module, "YamlLoader", yaml.BaseLoader)


def read(text):
    problems = Problems()
    document = read_document(text.encode(), "model.yaml", problems)
    problems.raise_any()
    return document


def with_lines(node):
    if isinstance(node, Mapping):
        return [(key, key.place.line, with_lines(value)) for key, value in node.items()]
    if isinstance(node, Items):
        return [with_lines(item) for item in node]
    return node, node.place.line


def edited(text, value, name="d"):
    """The new text. The document that comes with it must be the one that it reads as, line for line."""
    document = read(text)
    found = with_value(text, document, route_to(document, name), value)
    if found is None:
        return None
    new_text, new_document = found
    assert with_lines(new_document) == with_lines(read(new_text))
    return new_text


@pytest.mark.usefixtures("either_parser")
@pytest.mark.parametrize("line_end", ["\n", "\r\n"], ids=["LF", "CRLF"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_only_the_value_changes(layout, line_end):
    text = LAYOUTS[layout]
    if "---" not in text:
        text += "points:\n  A: [12 mm, 0 mm]\n"
    before, _, rest = text.replace("\n", line_end).partition("«")
    old, _, after = rest.partition("»")
    assert edited(before + old + after, "16 mm") == before + "16 mm" + after


@pytest.mark.parametrize(
    ("old", "value", "new"),
    [
        ("12 mm", "max(16 mm, 2 mm)", "max(16 mm, 2 mm)"),
        ("12 mm", "1,6 cm", '"1,6 cm"'),
        ("12 mm", "5 mm, f: 1", '"5 mm, f: 1"'),
        ("'12 mm'", "1'200 mm", '"1\'200 mm"'),
        ('"12 mm"', '1/2"', '"1/2\\""'),
    ],
)
def test_quotes_change_only_where_the_value_needs_it(old, value, new):
    assert edited(f"parameters: {{d: {old}, e: 1}}", value) == f"parameters: {{d: {new}, e: 1}}"


def test_an_entry_of_a_list_is_counted_as_it_was_meant():
    text = "parts:\n  shaft: {d: [max(a,  b), 12 mm, 12 mm]}\n"
    assert edited(text, "c", "shaft.d_1") == "parts:\n  shaft: {d: [c, 12 mm, 12 mm]}\n"
    assert edited(text, "c", "shaft.d_3") == "parts:\n  shaft: {d: [max(a,  b), 12 mm, c]}\n"


@pytest.mark.parametrize("indent", [None, 2])
@pytest.mark.parametrize("old", [12, "12 µm"])
def test_json_with_escapes_stays_json(old, indent):
    def model(value):
        return json.dumps({"title": "🔧 Größe 🔧", "parameters": {"d": value, "e": "🔧"}}, indent=indent)

    assert edited(model(old), "16 mm") == model("16 mm")


def test_a_comment_within_a_value_is_never_dropped():
    assert edited("parameters: {d: max(12 mm,  # at least\n    2 mm)}\n", "16 mm") is None


def test_a_formula_over_two_lines_is_changed_and_saved(tmp_path):
    text = CRANE.replace("stay_d: 12 mm", "stay_d: 10 mm\n    + 2 mm  # für Rost").replace("\n", "\r\n")
    path = tmp_path / "model.yaml"
    path.write_bytes(text.encode())
    bench = Bench(Folder(path))
    saved = bench.saved().file
    draft = bench.changed(Draft(saved.text), "stay_d", "", "16 mm")
    assert bench.checked(draft).result.to_dict() == check(draft.text).to_dict()
    bench.save(draft, saved.version)
    assert path.read_bytes() == text.replace("10 mm\r\n    + 2 mm", "16 mm").encode()
