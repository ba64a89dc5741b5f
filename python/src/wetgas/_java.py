"""Starts Java, and turns its exceptions into Python's."""

import functools
import os
import re
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

import jpype

from wetgas._errors import InputError, JavaNotFoundError, NoSolutionError

_JAR = Path(__file__).with_name("wetgas.jar")
_DEBIAN_JAR = Path("/usr/share/java/org.jpype.jar")
_OLDEST = 17
_INSTALL = (
    f"Install Java {_OLDEST} or later: 'apt install default-jre-headless' on Debian or Ubuntu,"
    " 'conda install -c conda-forge openjdk' with conda, or a Temurin JRE on Windows and macOS."
    " If it is installed already, set JAVA_HOME to its folder. Then start Python again."
)
_starting = threading.Lock()

# An exception that a law in Python has raised, on its way through Java. It may be on another thread.
law_failures: list[BaseException] = []

_P = ParamSpec("_P")
_T = TypeVar("_T")


def _options() -> list[str]:
    """Those of the command line's launcher. Java refuses two collectors, so one that the user has chosen stands."""
    own = os.environ.get("WETGAS_JAVA_OPTS", "").split()
    chosen = " ".join([*own, os.environ.get("JAVA_TOOL_OPTIONS", ""), os.environ.get("_JAVA_OPTIONS", "")])
    return [
        *([] if re.search(r"-XX:\+Use\w+GC", chosen) else ["-XX:+UseParallelGC"]),
        "-Xmn48m",
        "-XX:+IgnoreUnrecognizedVMOptions",
        "-XX:InlineSmallCode=700",
        "-XX:FreqInlineSize=200",
        "-XX:MaxInlineLevel=8",
        *own,
    ]


@functools.cache
def _start() -> None:
    jars = [str(_JAR), *filter(None, os.environ.get("WETGAS_CLASSPATH", "").split(os.pathsep))]
    for jar in jars:
        jpype.addClassPath(jar)
    if not jpype.isJVMStarted():
        # Debian's JPype keeps its own jar where it does not look.
        if jpype.__file__.startswith("/usr/lib/python3/") and _DEBIAN_JAR.exists():
            jpype.addClassPath(str(_DEBIAN_JAR))
        try:
            jpype.startJVM(jpype.getDefaultJVMPath(), *_options(), interrupt=False)
        except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException, OSError) as error:
            raise JavaNotFoundError(f"wetgas needs Java, and could not start one. {_INSTALL}") from error
    version = jpype.getJVMVersion()[0]
    if version < _OLDEST:
        raise JavaNotFoundError(f"wetgas found Java {version}, which is too old. {_INSTALL}")


@functools.cache
def java(name: str) -> Any:
    """The class of this name. One that does not start with java is under org.wetgas."""
    with _starting:
        _start()
    return jpype.JClass(name if name.startswith("java.") else f"org.wetgas.{name}")


def java_path(path: str | os.PathLike[str]) -> Any:
    """Java keeps the working folder that it started in, so a path is made absolute once Python has left that."""
    started_in = Path(str(java("java.lang.System").getProperty("user.dir")))
    own = Path(path)
    return java("java.io.File")(str(own if Path.cwd() == started_in else own.absolute())).toPath()


def _translated(error: Any) -> BaseException:
    if law_failures:
        failure = law_failures[0]
        law_failures.clear()
        return failure
    message = str(error.getMessage())
    if isinstance(error, java("InvalidInputException")):
        return InputError(message, str(error.quantity()))
    if isinstance(error, java("NoSolutionException")):
        return NoSolutionError(message, str(error.reason()).lower())
    if isinstance(error, (java("java.io.IOException"), java("java.io.UncheckedIOException"))):
        return OSError(message)
    return RuntimeError(str(error.stacktrace()))


def calls_java(function: Callable[_P, _T]) -> Callable[_P, _T]:
    """Makes a function raise Python's exceptions in place of Java's."""

    @functools.wraps(function)
    def wrapped(*args: _P.args, **kwargs: _P.kwargs) -> _T:
        try:
            return function(*args, **kwargs)
        except jpype.JException as error:
            raise _translated(error) from None

    return wrapped
