"""No crash reads as a verdict, and none costs a file."""

import errno
import os
import subprocess
import sys

import pytest

from presscheck import files
from presscheck.certificates import recalculation, verifying
from presscheck.cli import app, run
from support import CRANE, RELEASES, write

CERTIFICATE = RELEASES[0] / "certificates/own-crane.pdf"
FAILING = ("check", "model.yaml", "--set", "F=200 kN")
COMMANDS = [
    FAILING,
    ("size", "model.yaml"),
    ("compare", "model.yaml", "model.yaml"),
    ("sweep", "model.yaml", "--vary", "F=1 kN:2 kN:2"),
    ("optimize", "model.yaml", "--vary", "stay_d=8 mm:9 mm"),
    ("tolerances", "model.yaml"),
    ("fe", "model.yaml", "--part", "boom"),
    ("serve", "model.yaml", "--no-open"),
    ("explain", "model.yaml", "stay.tension"),
    ("graph", "model.yaml"),
    ("certify", "model.yaml", "--out", "c.pdf"),
    ("sign", CERTIFICATE, "--key", "key.p12", "--out", "c.pdf"),
    ("verify", CERTIFICATE),
    ("init", "--force"),
    ("rules", "test", "model.yaml"),
    ("schema", "--with", "model.yaml"),
]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and resource limits")


@pytest.fixture(autouse=True)
def model(tmp_path):
    return write(tmp_path, CRANE)


def raising(error):
    def fail(*_, **__):
        raise error

    return fail


def process(folder, *arguments, before="", **streams):
    program = f"{before}\nfrom presscheck.__main__ import main; main()"
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    done = subprocess.run([sys.executable, "-B", "-c", program, *arguments], cwd=folder, text=True, **streams)
    assert "Traceback" not in (done.stderr or "")
    return done


def test_every_command_is_tried():
    assert {command[0] for command in COMMANDS} == {each.name for each in app.registered_commands}


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])
@pytest.mark.parametrize("error", [MemoryError(), RecursionError(), EOFError(), SystemExit(1)], ids=repr)
def test_a_fault_gives_status_4(cli, monkeypatch, command, error):
    # Every command comes by here, to read or to write.
    monkeypatch.setattr(files.os.path, "realpath", raising(error))
    monkeypatch.setattr(files, "_remember_input", raising(error))
    ended = cli(*command)
    monkeypatch.undo()
    assert ended.status == 4 and "says nothing about the design" in ended.err


@pytest.mark.parametrize(
    ("owner", "name", "error"),
    [
        (verifying, "read_container", MemoryError()),
        (verifying, "breaches", MemoryError()),
        (recalculation.Recalculation, "today", KeyError("slip")),
    ],
)
def test_a_fault_in_verifying_does_not_condemn_the_certificate(cli, monkeypatch, owner, name, error):
    monkeypatch.setattr(owner, name, raising(error))
    assert cli("verify", CERTIFICATE).status == 4


@pytest.mark.parametrize(("lang", "says"), [("en", "the disk is full"), ("de", "der Datenträger ist voll")])
def test_a_full_disk_leaves_the_earlier_file(cli, tmp_path, monkeypatch, lang, says):
    (tmp_path / "r.md").write_text("earlier")
    monkeypatch.setattr(os, "fsync", raising(OSError(errno.ENOSPC, "No space left on device")))
    ended = cli(*FAILING, "--markdown", "r.md", "--lang", lang)
    assert ended.status == 2 and says in ended.err
    assert (tmp_path / "r.md").read_text() == "earlier" and len(list(tmp_path.iterdir())) == 2


def test_unpacking_leaves_all_or_nothing(tmp_path, monkeypatch):
    real = verifying.write_whole

    def write_one(path, data):
        if any(path.parent.iterdir()):
            raise OSError(errno.ENOSPC, "No space left on device")
        real(path, data)

    monkeypatch.setattr(verifying, "write_whole", write_one)
    with pytest.raises(OSError, match="No space"):
        verifying.Verification({"a": b"1", "b": b"2"}).unpack(tmp_path / "files")
    assert not any((tmp_path / "files").iterdir())


@on_linux
def test_full_output_is_no_verdict_and_the_files_are_written(tmp_path):
    with open("/dev/full", "w") as full:  # noqa: PTH123
        done = process(tmp_path, *FAILING, "--junit", "j.xml", stdout=full)
    assert done.returncode == 2 and "Cannot write the output" in done.stderr
    assert (tmp_path / "j.xml").read_text().endswith("</testsuites>")


@pytest.mark.parametrize("command", [FAILING, (*FAILING, "--watch"), ("--help",), ("schema",)])
def test_a_closed_pipe_ends_quietly(tmp_path, monkeypatch, capsys, command):
    reading, writing = os.pipe()
    os.close(reading)
    monkeypatch.chdir(tmp_path)
    with os.fdopen(writing, "w") as pipe, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", pipe)
        assert run(list(command)) == 2
    assert capsys.readouterr().err == ""


@on_linux
@pytest.mark.parametrize(("option", "name"), [("--xlsx", "r.xlsx"), ("--junit", "r.xml")])
def test_a_limit_on_the_size_of_files(tmp_path, option, name):
    (tmp_path / name).write_text("earlier")
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))"
    done = process(tmp_path, *FAILING, option, name, before=limit)
    assert done.returncode == 2 and f"Cannot write {name}" in done.stderr
    assert (tmp_path / name).read_text() == "earlier" and len(list(tmp_path.iterdir())) == 2


@on_linux
@pytest.mark.parametrize(
    "fault",
    [
        "import sys; sys.modules['numpy'] = None",
        "import ctypes, presscheck.cli.check as c; c.load = lambda *_: ctypes.CDLL(None).exit(1)",
    ],
    ids=["import", "exit of a C library"],
)
def test_a_fault_below_the_command_line(tmp_path, fault):
    done = process(tmp_path, *FAILING, before=fault)
    assert done.returncode == 4 and "says nothing about the design" in done.stderr
