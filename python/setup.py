"""Puts the jar into the package: the one that WETGAS_JAR names, or else one that Maven builds from the checkout."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
JAR = HERE / "src" / "wetgas" / "wetgas.jar"


def fetch_jar() -> None:
    root = HERE.parent
    if "WETGAS_JAR" in os.environ:
        shutil.copyfile(os.environ["WETGAS_JAR"], JAR)
    elif (root / "pom.xml").exists():
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("Building wetgas needs a JDK (17 or later) and Maven. Install both, or install a wheel.")
        # Maven leaves the classes of deleted sources.
        shutil.rmtree(root / "target" / "classes", ignore_errors=True)
        subprocess.run([maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip=true", "package"], cwd=root, check=True)
        shutil.copyfile(root / "target" / "wetgas.jar", JAR)
    elif not JAR.exists():
        raise SystemExit("The folder python is built inside a checkout of wetgas, or with WETGAS_JAR set to its jar.")


class BuildWithJar(build_py):  # type: ignore[misc]
    def run(self) -> None:
        fetch_jar()
        super().run()


class SourceWithJar(sdist):  # type: ignore[misc]
    def run(self) -> None:
        fetch_jar()
        super().run()


setup(cmdclass={"build_py": BuildWithJar, "sdist": SourceWithJar})
