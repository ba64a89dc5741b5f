"""What a single point and a calibration give."""

import functools
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import jpype
import pandas

from wetgas import _tables
from wetgas._errors import UnknownResultError
from wetgas._java import calls_java
from wetgas._tables import FilePath


class _Output:
    """What the library has calculated, with its summary and its page."""

    def __init__(self, java: Any) -> None:
        self._java = java

    @calls_java
    def save_report(self, path: FilePath) -> None:
        """Writes the page with charts, as HTML."""
        _tables.save_report(self._java, path)

    @calls_java
    def __str__(self) -> str:
        return str(self._java.report().toText())


class Result(_Output, Mapping[str, Any]):
    """One point's results and the inputs behind them, under the names of the command line's JSON. Numbers are in SI."""

    @functools.cached_property
    @calls_java
    def _all(self) -> dict[str, Any]:
        # Finding the notes costs more calculations, so one number is read without them.
        return dict(json.loads(str(self._java.toJson())))

    def __getitem__(self, name: str) -> Any:
        try:
            return float(self._java.number(name))
        except jpype.JException as error:
            if name in self._all:
                return self._all[name]
            raise UnknownResultError(str(error.getMessage()), name) from None

    def __iter__(self) -> Iterator[str]:
        return iter(self._all)

    def __len__(self) -> int:
        return len(self._all)

    def unit(self, name: str) -> str:
        """The SI unit of a number, which is empty for a pure number."""
        return str(self._java.unit(name))

    def __repr__(self) -> str:
        return f"<wetgas.Result {self._java}>"


class Fit(_Output):
    """Some numbers as fitted to a table. Give it to a case as `calibration`."""

    def __init__(self, java: Any) -> None:
        super().__init__(java)
        data = json.loads(str(java.toJson()))
        #: By name, in SI: the fitted numbers, and the method's constants that were held.
        self.constants: dict[str, float] = data["constants"]
        self.standard_errors: dict[str, float] = data["standard_errors"]
        #: The ends of each fitted number's interval at 95 %.
        self.intervals: dict[str, tuple[float, float]] = {
            name: (low, high) for name, (low, high) in data["intervals"].items()
        }
        self.correlations: pandas.DataFrame = pandas.DataFrame(data["correlations"])
        #: For each kind of measurement, its RMS error before the fit, after it, and cross-validated.
        self.errors: pandas.DataFrame = pandas.DataFrame(data["errors"])
        #: The published methods on the table's readings, best first. It is empty if the table has none.
        self.ranking: pandas.DataFrame = pandas.DataFrame(data["ranking"])
        self.rms: float = data["rms"]
        self.cross_validated_rms: float = data["cross_validated_rms"]
        self.warnings: list[str] = list(dict.fromkeys([*data["warnings"], *map(str, java.warnings())]))

    @calls_java
    def rows(self) -> pandas.DataFrame:
        """The table, with each row's errors before and after the fit."""
        return _tables.written(self._java.write)

    def save(self, path: FilePath) -> None:
        """Writes the calibration file."""
        Path(path).write_text(str(self._java.toToml()), encoding="utf-8")

    def __repr__(self) -> str:
        return f"<wetgas.Fit {', '.join(f'{name} = {self.constants[name]:.5g}' for name in self.standard_errors)}>"
