"""Runs the tests with other versions than those of `constraints.txt`, each time in an environment of its own.

Usage: other_versions.py lowest|newest [PYTEST ARGUMENTS]

`lowest` takes this Python, and each dependency at the lower bound that `pyproject.toml` declares.
`newest` takes the newest Python at hand, and the newest dependencies. There a deprecated call is an error.
"""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).parent.parent
ENVIRONMENTS = ROOT / "build" / "versions"
# Python 3.N is looked for up to this N.
_HIGHEST_MINOR = 30
# It takes the place of the setting in `pyproject.toml`, and so repeats it.
_NO_DEPRECATED_CALL = "filterwarnings=error::RuntimeWarning\nerror::DeprecationWarning:presscheck"


def lowest_pins() -> list[str]:
    """What users install, each at its lower bound. The tools of the extra `dev` are left free."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    requirements = list(project["dependencies"])
    for extra, listed in project["optional-dependencies"].items():
        if extra not in ("all", "dev"):
            requirements += listed
    pins = []
    for requirement in requirements:
        bounded = re.match(r"([\w.\[\]-]+)>=([\d.]+)", requirement)
        if bounded is None:
            sys.exit(f"{requirement} has no lower bound.")
        pins.append(f"{bounded[1]}=={bounded[2]}")
    return pins


def _candidates() -> list[str]:
    """The Pythons on the path, and those of pyenv and of Windows' launcher."""
    found = [sys.executable]
    for minor in range(sys.version_info.minor, _HIGHEST_MINOR):
        found.append(shutil.which(f"python3.{minor}") or "")
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    found += [str(path) for path in pyenv.glob("versions/3.*/bin/python")]
    if shutil.which("py"):
        found.append(_answer("py", "import sys; print(sys.executable)"))
    return [python for python in found if python]


def _answer(python: str, program: str) -> str:
    return subprocess.run([python, "-c", program], capture_output=True, text=True).stdout.strip()


def _version(python: str) -> int:
    """0 for one that does not start."""
    return int(_answer(python, "import sys; print(sys.hexversion)") or 0)


def newest_python() -> str:
    return max(_candidates(), key=_version)


def environment(name: str, python: str, pip_arguments: list[str]) -> Path:
    """Makes it, or brings it up to date, and returns its Python."""
    folder = ENVIRONMENTS / f"{name}-{_version(python):x}"
    own_python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not own_python.exists():
        subprocess.run([python, "-m", "venv", folder], check=True)
    install = [own_python, "-m", "pip", "install", "-q", "--no-compile", "--prefer-binary"]
    if subprocess.run([*install, *pip_arguments, "-e", ".[all,dev]"], cwd=ROOT).returncode:
        sys.exit(f"The {name} versions cannot be installed together.")
    return own_python


def main(which: str = "", *pytest_arguments: str) -> int:
    if which == "lowest":
        python = environment(which, sys.executable, lowest_pins())
        strictness = []
    elif which == "newest":
        python = environment(which, newest_python(), ["--upgrade", "--upgrade-strategy", "eager"])
        strictness = ["-o", _NO_DEPRECATED_CALL]
    else:
        sys.exit(__doc__)
    print(f"{which}: Python {_answer(str(python), 'import sys; print(sys.version)')}", flush=True)
    path = os.pathsep.join([str(python.parent), os.environ.get("PATH", "")])
    tests = [python, "-m", "pytest", "-q", *strictness, *pytest_arguments]
    return subprocess.run(tests, cwd=ROOT, env=os.environ | {"PATH": path}).returncode


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
