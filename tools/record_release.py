"""Records what a release does, for the tests that hold later versions to it.

Usage, with that release installed: record_release.py tests/released/VERSION

The folder must hold the inputs: `examples`, `rules` and `components` as they ship, `own` and `faults`.
Nothing that has been recorded is written again.
"""

import contextlib
import hashlib
import io
import json
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import presscheck
from presscheck.cli import run

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

import surface
from keys import PASSWORD, make_key

LEVER, CRANE = "examples/lever-press.yaml", "own/crane.yaml"
STUDIES = {
    "lever-no-waivers": ["check", LEVER, "--no-waivers", "--advice"],
    "lever-set": ["check", LEVER, "--set", "pin_d=14 mm", "--lang", "de"],
    "lever-incomplete": ["check", LEVER, "--set", "pin_d=120 mm"],
    "several": ["check", "examples/starter.yaml", "examples/screw-press.yaml"],
    "size": ["size", LEVER, "direct_link"],
    "size-series": ["size", LEVER, "--vary", "pin_d=5 mm:20 mm", "--choose", "R10"],
    "compare": ["compare", LEVER, "--set", "pin_d=14 mm"],
    "sweep": ["sweep", LEVER, "--vary", "pin_d=6 mm:14 mm:9", "--vary", "arc_b=10 mm;15 mm"],
    "sweep-mechanism": ["sweep", "examples/knuckle-joint-press.yaml", "--vary", "F=200 kN:800 kN:3"],
    "optimize": ["optimize", "examples/starter.yaml", "--vary", "stay_d=4 mm:20 mm:bar_diameters"],
    "tolerances": ["tolerances", LEVER, "--set", "pin_d=8 h11", "--samples", "500"],
}
CERTIFICATES = {
    "lever-press": [LEVER, "--number", "HP-001", "--revision", "B"],
    "lever-press-de": [LEVER, "--lang", "de"],
    "lever-press-set-inch": [LEVER, "--set", "pin_d=14 mm", "--set", "F=700 N", "--units", "inch"],
    "own-crane": [CRANE],
    "own-crane-de": [CRANE, "--lang", "de", "--set", "boom_h=55 mm"],
    "knuckle-joint-press-de": ["examples/knuckle-joint-press.yaml", "--lang", "de"],
    "long-names": ["own/long-names.yaml"],
    "keyed-shaft": ["examples/keyed-shaft.yaml"],
    "tie-rod-frame": ["examples/tie-rod-frame.yaml"],
    "unsound-own-type-radius": ["faults/own_type_radius.yaml"],
}
SIGNED = {"lever-press": ("author", "checker"), "own-crane-de": ("approver",)}
A_CENTURY = (-1, 36500)


def called(arguments: list[str]) -> tuple[int, str]:
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()):
        return run(arguments), out.getvalue()


def runs() -> Iterator[tuple[str, list[str]]]:
    for path in (*sorted(Path("examples").iterdir()), Path(CRANE), *sorted(Path("faults").iterdir())):
        yield f"{path.parent}-{path.stem}", ["check", path.as_posix()]
    yield from STUDIES.items()


def record_results() -> None:
    Path("results").mkdir(exist_ok=True)
    for name, arguments in runs():
        path = Path(f"results/{name}.json")
        if not path.exists():
            status, out = called([*arguments, "--json"])
            record = {"arguments": arguments, "status": status, "json": json.loads(out or "null")}
            path.write_bytes(json.dumps(record, ensure_ascii=False).encode() + b"\n")


def record_certificates(scratch: Path) -> None:
    """The private keys are thrown away."""
    Path("certificates").mkdir(exist_ok=True)
    os.environ["PRESSCHECK_KEY_PASSWORD"] = PASSWORD
    for name, arguments in CERTIFICATES.items():
        path = f"certificates/{name}.pdf"
        if Path(path).exists():
            continue
        assert called(["certify", *arguments, "--out", path])[0] == 0, name
        signed = f"certificates/{name}-signed.pdf"
        for role in SIGNED.get(name, ()):
            make_key(scratch, f"test-{role}", days=A_CENTURY)
            shutil.copy(scratch / f"test-{role}.pem", "certificates")
            key = str(scratch / f"test-{role}.p12")
            assert called(["sign", path, "--key", key, "--role", role, "--out", signed])[0] == 0, name
            path = signed


def record_interface(scratch: Path) -> None:
    if not Path("interface.json").exists():
        interface = {
            "commands": surface.commands(),
            "routes": surface.routes("examples/starter.yaml", scratch),
            "python": surface.python_api(Path()),
            "verify": json.loads(called(["verify", "certificates/lever-press-signed.pdf", "--json"])[1]),
            "rules": json.loads(called(["rules", "--json"])[1]),
        }
        Path("interface.json").write_bytes(json.dumps(interface, indent=1).encode() + b"\n")


def record_digests() -> None:
    listing = Path("SHA256SUMS")
    listing.touch()
    known = {line.partition("  ")[2] for line in listing.read_text().splitlines()} | {listing.name}
    with listing.open("a", newline="\n") as file:
        for path in sorted(Path().rglob("*.*")):
            if path.as_posix() not in known:
                file.write(f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.as_posix()}\n")


if __name__ == "__main__":
    os.chdir(sys.argv[1])
    if Path.cwd().name != presscheck.__version__:
        sys.exit(f"This is presscheck {presscheck.__version__}. Install the release {Path.cwd().name}.")
    with tempfile.TemporaryDirectory() as folder:
        record_results()
        record_certificates(Path(folder))
        record_interface(Path(folder))
    record_digests()
