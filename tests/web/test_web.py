"""The workbench's guards, its saving, and its edits to a model's text."""

import codecs
import http.client
import json
import socket
import sys
from urllib.parse import urlsplit

import numpy as np
import pytest

import presscheck
from presscheck.web.bench import Bench, Draft
from presscheck.web.folder import Folder
from presscheck.web.views import View
from support import CRANE, EXAMPLES, LEVER, check, crane, write
from workbench import serving


@pytest.fixture(scope="module")
def ask(tmp_path_factory):
    with serving(write(tmp_path_factory.mktemp("served"), CRANE)) as address:

        def request(path, body=None, **headers):
            connection = http.client.HTTPConnection(urlsplit(address).netloc)
            headers = {"Content-Type": "application/json"} | {
                k.replace("_", "-"): v for k, v in headers.items()
            }
            connection.request("GET" if body is None else "POST", path, body and json.dumps(body), headers)
            response = connection.getresponse()
            return response.status, response.read().decode()

        yield request


def test_foreign_hosts_origins_and_forms_are_refused(ask):
    status, page = ask("/")
    assert status == 200 and "PASS" in page
    for host in ("example.test", "127.0.0.1.example.test", "localhost:80@example.test", ""):
        assert ask("/", Host=host)[0] == 400
    for origin in ("http://example.test", "null", "http://127.0.0.1:1"):
        assert ask("/view", {"text": CRANE}, Origin=origin)[0] == ask("/file", Origin=origin)[0] == 403
    assert ask("/save", {"text": "x"}, Content_Type="text/plain")[0] == 415
    assert ask("/view", {"text": 5})[0] == 400
    assert ask("/save", {"text": "x", "version": "old"})[0] == 409
    for path in ("/model.yaml", "/scripts/..%2F__init__.py", "/examples/..%2Frules%2Fstatic"):
        assert ask(path)[0] == 404


def bench_for(folder, source=CRANE):
    bench = Bench(Folder(write(folder, source)))
    return bench, Draft(bench.saved()[0].text)


def test_nothing_is_read_outside_the_folder(tmp_path):
    (inside := tmp_path / "inside").mkdir()
    secret = write(tmp_path, "Name;Wert\nsecret;1\n", "outside.csv")
    (inside / "link.csv").symlink_to(secret)
    bench, _ = bench_for(inside)
    for name in ("../outside.csv", "..\\outside.csv", str(secret), "link.csv"):
        problems = bench.checked(Draft(f"{CRANE}load_cases: {name}\n")).problems
        assert "outside the model's folder" in problems[0].summary() and "secret" not in str(problems)


@pytest.mark.parametrize(
    ("encoding", "mark"),
    [
        ("utf-8", b""),
        ("utf-8", codecs.BOM_UTF8),
        ("cp1252", b""),
        ("utf-16-le", codecs.BOM_UTF16_LE),
        ("utf-16-be", codecs.BOM_UTF16_BE),
    ],
)
def test_saving_keeps_every_other_byte(tmp_path, encoding, mark):
    text = CRANE.replace("stay_d: 12 mm\n", "stay_d:   12 mm   # größer als 12 mm?\r\n")
    (path := tmp_path / "model.yaml").write_bytes(mark + text.encode(encoding))
    bench = Bench(Folder(path))
    saved = bench.saved()[0]
    bench.save(bench.changed(Draft(saved.text), "stay_d", "", "16 mm"), saved.version)
    assert path.read_bytes() == mark + text.replace(":   12 mm", ":   16 mm").encode(encoding)
    assert [each.name for each in tmp_path.iterdir()] == ["model.yaml"]


def test_a_sign_that_the_encoding_lacks_saves_nothing(tmp_path):
    (path := tmp_path / "model.yaml").write_bytes(before := f"# Größe\n{CRANE}".encode("cp1252"))
    with pytest.raises(presscheck.InputError, match="'σ' \\(line 2\\)"):
        Folder(path).save("#\n# σ", Folder(path).saved().version)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    "parameters",
    [
        "parameters: {F: 2 kN, other: 12 mm, stay_d: 12 mm, reach: 75 * other}",
        "parameters: {F: 2 kN, reach: 900 mm, stay_d: {title: 12 mm, value: '12 mm'}}",
        "parameters:\n  - {F: 2 kN}\n  - {reach: 900 mm, stay_d: &d 12 mm}",
    ],
)
@pytest.mark.parametrize("value", ["16 mm", "1,6 cm", "max(16 mm, 2 mm)"])
def test_a_change_reaches_its_own_value_alone(tmp_path, parameters, value):
    bench, draft = bench_for(tmp_path, f"{parameters}\n{CRANE[CRANE.index('points:') :]}")
    changed = bench.changed(draft, "stay_d", "", value)
    assert not changed.overrides
    expected = check(CRANE, stay_d="16 mm").to_dict()["checks"]
    assert (
        check(changed.text).to_dict()["checks"]
        == bench.checked(changed).result.to_dict()["checks"]
        == expected
    )


def test_a_value_cannot_smuggle_in_other_keys(tmp_path):
    bench, draft = bench_for(tmp_path)
    for value in ("5 mm\nsafety: {yield: 1}", "5 mm # note", "{value: 5 mm}", ""):
        with pytest.raises(presscheck.InputError):
            bench.changed(draft, "stay_d", "", value)


def test_json_stays_json_and_a_size_in_a_part_can_change(tmp_path):
    bench, draft = bench_for(tmp_path, json.dumps(crane()))
    draft = bench.changed(bench.changed(draft, "stay_d", "", "16 mm"), "boom.h", "", "60 mm")
    model = json.loads(draft.text)
    assert (model["parameters"]["stay_d"], model["parts"]["boom"]["section"]["h"]) == ("16 mm", "60 mm")


def test_a_value_from_a_table_can_be_tried_but_not_saved(tmp_path):
    write(tmp_path, "case;F [kN]\nheavy;3\n", "loads.csv")
    bench, draft = bench_for(tmp_path, f"{CRANE}load_cases: loads.csv\n")
    changed = bench.changed(draft, "F", "heavy", "30 kN")
    assert bench.checked(changed).result.verdict == "fail"
    with pytest.raises(presscheck.InputError, match="cannot be saved"):
        bench.save(changed, bench.saved()[0].version)
    assert bench.changed(changed, "F", "heavy", "3 kN") == draft
    write(tmp_path, "case;F [kN]\nheavy;300\n", "loads.csv")
    assert bench.saved()[1].result.verdict == "fail"


def test_a_quick_reload_gives_what_a_full_one_does(tmp_path):
    bench, draft = bench_for(tmp_path, LEVER.read_text(encoding="utf-8"))
    for change in [
        ("l_rod", "", "220 mm"),
        ("F", "max", "2 * F + l_link * 1 N/mm"),
        ("arc_offset", "", "0 mm"),
        ("F", "min", "0,3 kN"),
    ]:
        draft = bench.changed(draft, *change)
        assert bench.checked(draft).result.to_dict() == check(draft.text).to_dict()
    with pytest.raises(presscheck.InputError, match="1125"):
        bench.changed(draft, "pin_d", "", "1.125 cm")


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_example_shows_with_its_sliders_and_details(example):
    bench = Bench(Folder(example))
    saved, checked = bench.saved()
    with np.errstate(all="ignore"):
        view = View(checked, checked, "de", "", 3)
        assert "<svg" in view.overview(example.name)["html"]["drawing"]
        fields = view.lists()["fields"]
        for name in checked.model.components:
            assert name in view.detail(name, "")
    assert {field["name"] for field in fields} == set(checked.model.parameters.keys)
    assert all(field["stops"][field["position"]] == field["text"] for field in fields)
    first = fields[0]
    changed = bench.changed(
        Draft(saved.text), first["name"], first["case"], first["stops"][first["position"] - 1]
    )
    assert changed.text != saved.text


def test_the_command_says_what_is_wrong(cli, monkeypatch):
    assert cli("serve", "missing.yaml").status == 2
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port" in cli("serve", LEVER, "--no-open", "--port", taken.getsockname()[1]).err
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    assert "[web]" in cli("serve", LEVER).err
