"""What was saved with a release stays as it is, and opens."""

import hashlib
import json

import pytest
import yaml

from presscheck.certificates.errata import errata
from presscheck.library.library import shipped_files
from support import RELEASES, ROOT

# The SHA-256 of the first lines of each release's listing, and their number. More may follow.
RECORDED = {"0.1.0": ("92cba8498763830d0d764c70ac2c685f934fbbfc2130f9180f0a28f4b8644ae9", 221)}
WORDING = {"title", "source", "note", "hint", "text", "examples"}


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_files_are_only_added(release):
    lines = (release / "SHA256SUMS").read_bytes().splitlines(keepends=True)
    digest, count = RECORDED[release.name]
    assert hashlib.sha256(b"".join(lines[:count])).hexdigest() == digest
    listed = {name: digest for digest, name in (line.decode().split() for line in lines)}
    files = {path.relative_to(release).as_posix(): path.read_bytes() for path in release.rglob("*.*")}
    assert {name: hashlib.sha256(data).hexdigest() for name, data in files.items()} == listed


@pytest.mark.parametrize(
    "path",
    [path for each in RELEASES for path in (*each.glob("rules/*.yaml"), each / "own/works-standard.yaml")],
    ids=lambda path: path.name,
)
def test_a_released_rule_file_opens_and_its_examples_hold(path, cli):
    rules = yaml.safe_load(path.read_bytes())["rules"].values()
    count = sum(len(rule.get("examples", ())) for rule in rules)
    run = cli("rules", "test", path)
    assert run.status == 0 and f"{count} of {count} examples hold" in run.out


def without_wording(node):
    if isinstance(node, dict):
        return {key: without_wording(value) for key, value in node.items() if key not in WORDING}
    return list(map(without_wording, node)) if isinstance(node, list) else " ".join(node.split())


def test_a_rule_set_whose_rules_change_gets_a_new_version():
    """`rule-sets.json` has the digest of each version of each set. Add to it, and change nothing."""
    known = json.loads((ROOT / "tests/released/rule-sets.json").read_bytes())
    files = [(f"rules/{path.name}", path.read_bytes()) for each in RELEASES for path in each.glob("rules/*")]
    files += [(place, data) for place, data in shipped_files().items() if place.startswith("rules/")]
    for place, data in files:
        document = yaml.load(data, yaml.BaseLoader)
        digest = hashlib.sha256(json.dumps(without_wording(document)).encode()).hexdigest()
        assert known[place].get(document["version"]) == digest, f"Raise the version of {place}, and list it"


def test_errata_are_numbered_in_order():
    assert [each.number for each in errata()] == list(range(1, len(errata()) + 1))
