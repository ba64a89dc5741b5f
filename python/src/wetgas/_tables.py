"""DataFrames to the library's tables and back."""

import json
import os
import re
import tempfile
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeAlias

import pandas

from wetgas._errors import InputError, WetgasWarning
from wetgas._java import java, java_path

FilePath: TypeAlias = str | os.PathLike[str]
Table: TypeAlias = pandas.DataFrame | FilePath

_HEADING = re.compile(r"(\S+) \[(.+)]")


def warn(messages: Iterable[Any], depth: int) -> None:
    """`depth` is the number of this package's calls that lie between the user's and this one."""
    for message in messages:
        warnings.warn(str(message), WetgasWarning, stacklevel=depth + 2)


def save_report(output: Any, path: FilePath | None) -> None:
    if path is not None:
        Path(path).write_text(str(output.report().toHtml()), encoding="utf-8")


def _with_index(frame: pandas.DataFrame) -> pandas.DataFrame:
    """An index of times, or one with a name, is data too."""
    if isinstance(frame.index, pandas.DatetimeIndex) and frame.index.name is None and "time" not in frame:
        return frame.rename_axis("time").reset_index()
    names = [name for name in frame.index.names if name is not None and name not in frame]
    return frame.reset_index(names) if names else frame


def _with_units(frame: pandas.DataFrame) -> pandas.DataFrame:
    """A frame that wetgas made knows its units."""
    return frame.rename(columns={name: f"{name} [{unit}]" for name, unit in frame.attrs.get("units", {}).items()})


def _with_no_empty_row(frame: pandas.DataFrame) -> pandas.DataFrame:
    """A file's empty rows are skipped. A DataFrame's must each get an answer, or the rest would lose their places."""
    empty = (frame.isna() | frame.isin([""])).all(axis=1).to_numpy()
    if empty.any():
        frame = frame.astype(object)
        frame.loc[empty] = "NaN"
    return frame


def to_java(table: Table) -> Any:
    if isinstance(table, str | os.PathLike):
        return java("cases.Table").of(java_path(table))
    if not isinstance(table, pandas.DataFrame):
        raise InputError(f"a table is a DataFrame or a file's path, and not a {type(table).__name__}")
    csv = _with_no_empty_row(_with_index(_with_units(table))).to_csv(index=False).encode()
    stream = java("java.io.ByteArrayInputStream")(csv)
    return java("cases.Table").of(stream).withName("the DataFrame").withDecimalMark(".")


def _named(frame: pandas.DataFrame, all_in_si: bool = False) -> pandas.DataFrame:
    """A heading in SI loses its unit, as in JSON, and attrs["units"] keeps that."""
    unit_of = java("app.point.FlatResult").unitOf
    matches = [_HEADING.fullmatch(str(heading)) for heading in frame.columns]
    in_si = [
        match
        for match in matches
        if match and (all_in_si or str(unit_of(match[1])) == match[2]) and match[1] not in frame
    ]
    frame.columns = [
        match[1] if match and match in in_si else old for match, old in zip(matches, frame.columns, strict=True)
    ]
    frame.attrs["units"] = {match[1]: match[2] for match in in_si}
    return frame


def _beside(given: pandas.DataFrame, rows: pandas.DataFrame) -> pandas.DataFrame:
    """The rows, with the index and the cells that were given in place of their copies as text."""
    sent = _with_index(given).columns
    if len(rows) != len(given) or not all(
        str(new).endswith(str(old)) for old, new in zip(sent, rows.columns, strict=False)
    ):
        return rows
    own = given.set_axis(rows.columns[len(sent) - given.shape[1] : len(sent)], axis=1)
    joined = pandas.concat([own.reset_index(drop=True), rows.iloc[:, len(sent) :]], axis=1)
    return joined.set_axis(given.index)


def run(batch: Any, report: FilePath | None, given: Table | None = None) -> pandas.DataFrame:
    """The rows of a batch. They pass through a file, so that Java holds none of them."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "rows.csv")
        batch.inSi().output(java_path(file))
        summary = (batch if report is None else batch.withReport()).run()
        rows = pandas.read_csv(file, low_memory=False)
    rows["message"] = rows["message"].fillna("")
    save_report(summary, report)
    warn(summary.warnings(), 3)
    if isinstance(given, pandas.DataFrame):
        rows = _beside(_with_units(given), rows)
    rows = _named(rows)
    rows.attrs["notes"] = [str(note) for note in summary.notes()]
    return rows


def written(write: Callable[[Any, Any], None], all_in_si: bool = False) -> pandas.DataFrame:
    """What one of the library's methods writes to a stream in a format."""
    stream = java("java.io.ByteArrayOutputStream")()
    write(stream, java("cases.Format").JSON)
    return _named(pandas.DataFrame(json.loads(str(stream.toString("UTF-8")))), all_in_si)
