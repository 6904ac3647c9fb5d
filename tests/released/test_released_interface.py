"""A program written against a release keeps working: commands, flags, routes, and the Python API."""

import json

import pytest

import surface
from support import RELEASES

POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request):
    return request.param


def recorded(release, key):
    return json.loads((release / "interface.json").read_bytes())[key]


def takes_all_calls(old, new):
    """Positional parameters keep their places, and new ones have a default."""
    by_position = [each for each in old if each["kind"] in POSITIONAL]
    added = [each for each in new if each not in old]
    return (
        new[: len(by_position)] == by_position
        and all(each in new for each in old)
        and all(each["default"] is not None or each["kind"].startswith("VAR") for each in added)
    )


def test_commands_and_flags(release):
    today = surface.commands()
    for name, old in recorded(release, "commands").items():
        arguments, options = today[name]["arguments"], today[name]["options"]
        for then, now in zip(old["arguments"], arguments, strict=False):
            assert now in (then, then | {"required": False}), name
        assert len(arguments) >= len(old["arguments"])
        assert not any(each["required"] for each in arguments[len(old["arguments"]) :]), name
        assert {flag: options.get(flag) for flag in old["options"]} == old["options"], name
        assert not any(options[flag]["required"] for flag in options.keys() - old["options"].keys()), name


def test_routes(release, tmp_path):
    today = surface.routes(release / "examples/starter.yaml", tmp_path)
    for path, old in recorded(release, "routes").items():
        assert (today[path]["status"], today[path]["type"]) == (old["status"], old["type"]), path
        assert set(old["keys"]) <= set(today[path]["keys"]), path


def test_python_api(release):
    old, today = recorded(release, "python"), surface.python_api(release)
    assert set(old["names"]) <= set(today["names"])
    for name, signature in old["functions"].items():
        assert takes_all_calls(signature, today["functions"][name]), name
    for kind, then in old["objects"].items():
        now = today["objects"][kind]
        # A tuple can be unpacked, so it may not even grow.
        assert then["tuple"] in ([], now["tuple"]), kind
        for name, signature in then["members"].items():
            found = now["members"][name]
            assert found is None if signature is None else takes_all_calls(signature, found), (kind, name)


def test_json_of_verify_and_rules(release, cli):
    old, new = (
        recorded(release, "verify"),
        cli("verify", release / "certificates/lever-press-signed.pdf", "--json").json,
    )
    assert old.keys() <= new.keys()
    for key in ("format", "agrees", "differences", "signed", "fingerprint", "verdict"):
        assert new[key] == old[key]
    for then, now in zip(old["signatures"], new["signatures"], strict=True):
        assert then.items() <= now.items()
    rules = {rule["id"]: rule for rule in cli("rules", "--json").json["rules"]}
    for rule in recorded(release, "rules")["rules"]:
        assert rule.keys() <= rules[rule["id"]].keys() and rules[rule["id"]]["set"] == rule["set"]
