"""The tests run against the installed package, and compare it with the command line in the same jar."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest
import wetgas

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def ceesi():
    return wetgas.Case(ROOT / "cases/ceesi-75bar.toml")


@pytest.fixture
def command():
    def run(*arguments):
        jar = Path(wetgas.__file__).with_name("wetgas.jar")
        line = [shutil.which("java"), "-XX:TieredStopAtLevel=1", "-jar", jar, *arguments, "--json"]
        return json.loads(subprocess.run(line, cwd=ROOT, capture_output=True, encoding="utf-8").stdout)

    return run
