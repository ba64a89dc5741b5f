"""Python's values as the texts that a case takes."""

import functools
import itertools
import numbers
import os
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from wetgas._errors import InputError
from wetgas._java import java


def text(name: str, value: Any) -> str:
    """Of one value. A contour is one value too."""
    if isinstance(value, float):
        return float.__repr__(value)
    if isinstance(value, str):
        return value
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return str(value)
    if name == "contour" and isinstance(value, Iterable):
        items = value.to_numpy() if hasattr(value, "to_numpy") else value
        return "[" + ", ".join(text(name, item) for item in items) + "]"
    hint = ". For several values, use sweep" if isinstance(value, Iterable) else ""
    raise InputError(f"{name} must be one number or one string, and not a {type(value).__name__}{hint}", name)


def flattened(values: Mapping[str, Any], table: str = "") -> Iterator[tuple[str, Any]]:
    """Each value under its whole name, such as inlet.film_thickness."""
    for name, value in values.items():
        if isinstance(value, dict):
            yield from flattened(value, f"{table}{name}.")
        else:
            yield f"{table}{name}", value


def paths(value: Any) -> list[str]:
    """Of one file or of several."""
    return [os.fspath(value)] if isinstance(value, str | os.PathLike) else [os.fspath(each) for each in value]


def is_axis(name: str, value: Any) -> bool:
    """Whether a sweep is to vary it: a sequence, or a string such as "0:1:41"."""
    if isinstance(value, str):
        return value.count(":") > 1 and name != "calibration"
    return isinstance(value, Iterable) and name not in ("contour", "join")


def axis(name: str, values: Any, separator: str = ",") -> str:
    """As --vary takes it."""
    if isinstance(values, str):
        return f"{name}={values}"
    items = list(values.tolist() if hasattr(values, "tolist") else values)
    # On the command line a bare number takes its neighbours' unit, and here it is SI.
    if any(isinstance(item, str) and item[:1].isdigit() for item in items) and not all(
        isinstance(item, str) for item in items
    ):
        raise InputError(f"{name} mixes numbers with strings: give all its values in SI, or all with a unit", name)
    return f"{name}={separator.join([text(name, item) for item in items])}"


@functools.cache
def are_alternatives(name: str, other: str) -> bool:
    """Whether both settle the same thing. A vortex meter's own reading is no alternative to a liquid amount."""
    one, two = (java("app.vocabulary.Quantity").find(each).orElse(None) for each in (name, other))
    return name == other or (
        one is not None
        and two is not None
        and "vortex_volume_rate" not in (name, other)
        and bool(one.alternatives().contains(two))
    )


@functools.cache
def refuse_alternatives(names: tuple[str, ...]) -> None:
    """Of two alternatives that are given at once, the later would replace the other unseen."""
    for name, other in itertools.combinations(names, 2):
        if are_alternatives(name, other):
            raise InputError(f"{name} and {other} are alternatives: give only one", other)
