"""Every snippet in the docs runs.

A block marked `file=NAME` is saved. One marked `add=NAME` is merged into that model, which must then load.
In a console block each command runs, and each line after it must be in its output.
"""

import json
import re
import runpy
import shlex
import shutil

import pytest
import yaml

import presscheck
from support import EXAMPLES, ROOT, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+) ?(?:(file|add)=(\S+))?\n(.*?)^```", re.M | re.S)


def squeezed(text):
    return " ".join(text.split())


def merge(path, text):
    model = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    for key, value in yaml.load(text, yaml.BaseLoader).items():
        model[key] = (
            model[key] | value if isinstance(model.get(key), dict) and isinstance(value, dict) else value
        )
    write(path.parent, model, path.name)
    assert presscheck.check(presscheck.load(path)).verdict != "incomplete"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_snippets_and_links(page, cli, tmp_path):
    text = page.read_text(encoding="utf-8")
    for link in re.findall(r"\]\(([^)#]+)", text):
        assert (page.parent / link).exists(), link
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    write(tmp_path, BLOCK.search((ROOT / "docs/file-format.md").read_text(encoding="utf-8"))[4], "crane.yaml")
    for language, action, name, body in BLOCK.findall(text):
        if action == "file":
            (tmp_path / name).parent.mkdir(exist_ok=True)
            write(tmp_path, body, name)
            if "\nparts:" in body:
                assert presscheck.check(presscheck.load(name)).verdict != "incomplete"
        elif action == "add":
            merge(tmp_path / name, body)
        elif language == "python":
            exec(body, {})
        elif language == "console":
            for line in body.splitlines():
                if line.startswith("$ presscheck "):
                    run = cli(*shlex.split(line)[2:])
                    assert run.status != 2, run.err
                else:
                    assert squeezed(line) in squeezed(run.out + run.err)
        elif language == "json":
            assert json.loads(body)
        else:
            assert language in ("sh", "bat"), body


def test_the_catalogue_and_the_errata_are_current():
    for path, page in runpy.run_path(str(ROOT / "tools/catalogue.py"))["PAGES"].items():
        assert path.read_text(encoding="utf-8") == page(), "run: make docs"
