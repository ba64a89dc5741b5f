"""The package as it is installed, and what the manual and the examples promise of it."""

import importlib.metadata
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import wetgas


def python(*arguments, folder):
    environment = {**os.environ, "MPLBACKEND": "Agg"}
    done = subprocess.run(
        [sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_it_holds_the_jar_of_its_own_version_and_is_typed():
    package = Path(wetgas.__file__).parent

    assert zipfile.ZipFile(package / "wetgas.jar").read(
        "org/wetgas/version.txt"
    ).decode().strip() == importlib.metadata.version("wetgas")
    assert (package / "py.typed").exists()


def test_with_no_java_it_says_what_to_install(tmp_path):
    script = """
import jpype, wetgas
def none(self): raise jpype.JVMNotFoundException("none")
jpype._jvmfinder.JVMFinder.get_jvm_path = none
try:
    wetgas.Case.example("cone")
except wetgas.JavaNotFoundError as error:
    print(error)
"""
    assert "Install Java 17 or later" in python("-c", script, folder=tmp_path)


@pytest.mark.parametrize(
    ("name", "figure", "words"),
    [
        ("gajan", "gajan.svg", "physics peaks at a WLR of 0.73"),
        ("mwinyi", "mwinyi.svg", "Over-reading: 2.01 upward, 1.76 level"),
        ("own_rig", "own-rig.svg", "wave_factor = 155, from 139 to 171"),
    ],
)
def test_an_example_runs_and_draws_its_figure(root, tmp_path, name, figure, words):
    """Regression values. The first two are also in the manual's studies, and the third's truth is 150."""
    assert words in python(root / "examples" / f"{name}.py", folder=tmp_path)
    assert "<path" in (tmp_path / figure).read_text(encoding="utf-8")


def test_the_manuals_code_prints_what_it_says(root):
    code = "\n".join(
        re.findall(r"```python\n(.*?)```", (root / "docs/tasks/python.md").read_text(encoding="utf-8"), re.DOTALL)
    )
    promised = re.findall(r"# prints (\S+)", code)

    assert promised
    for line, start in zip(python("-c", code, folder=root).splitlines(), promised, strict=True):
        assert line.startswith(start)
