"""A sweep that shares its blocks with a second process gives what one process does."""

import json
import os
import subprocess
import sys

import pytest

import presscheck
from support import LEVER

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only there is a process copied.")
ALONE = os.environ | {"OPENBLAS_NUM_THREADS": "1"}


def run(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, env=ALONE, check=True)


def test_the_command_line_counts_what_one_process_does(monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "2")
    vary = {"arc_h": "30 mm:4 mm:60", "l_link": "40 mm:80 mm:60", "pin_d": "6 mm;12 mm;14 mm"}
    found = run("-m", "presscheck", "sweep", LEVER, "--json", *(f"--vary={k}={v}" for k, v in vary.items()))
    expected = presscheck.sweep(presscheck.load(LEVER), vary)
    assert json.loads(found.stdout) == json.loads(json.dumps(expected.to_dict()))
    assert sum(count > 0 for count in expected.counts.values()) > 1


SCRIPT = """
import os
from presscheck.studies.second_core import meanwhile
first = os.getpid()
def work():
    if os.getpid() != first and {fails}:
        raise MemoryError
    return os.getpid() == first
with meanwhile(work) as result:
    print(result())
"""


@pytest.mark.parametrize("fails", [False, True])
def test_the_first_process_does_the_work_only_where_its_copy_fails(fails):
    found = run("-c", SCRIPT.format(fails=fails))
    assert (found.stdout, found.stderr) == (f"{fails}\n", "")
