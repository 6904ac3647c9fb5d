import os
import shutil
import subprocess
import sys
import zipfile

from support import ROOT


def test_a_wheel_runs_the_main_job_from_another_folder(tmp_path):
    ignored = shutil.ignore_patterns(".*", "build", "out", "tests", "*.egg-info", "__pycache__")
    shutil.copytree(ROOT, tmp_path / "source", ignore=ignored)
    build = "from setuptools import build_meta; build_meta.build_wheel('..')"
    subprocess.run([sys.executable, "-c", build], cwd=tmp_path / "source", check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
        names = set(wheel.namelist())
    assert {name.split("/")[0] for name in names if "dist-info" not in name} == {"presscheck"}
    for folder in ("engine", "rules", "components", "reports", "examples"):
        files = (path for path in (tmp_path / "source" / folder).rglob("*") if path.is_file())
        wanted = {
            f"presscheck/{path.relative_to(tmp_path / 'source').as_posix().removeprefix('engine/')}"
            for path in files
        }
        assert {name for name in wanted if "__pycache__" not in name} <= names
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    for arguments in (["init", "lever-press"], ["check", "lever-press.yaml", "--report", "r.html"]):
        subprocess.run(
            [sys.executable, "-m", "presscheck", *arguments], cwd=tmp_path, env=environment, check=True
        )
    assert "PASS WITH WAIVERS" in (tmp_path / "r.html").read_text(encoding="utf-8")
