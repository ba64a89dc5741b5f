"""A case, and all that can be asked of it."""

from __future__ import annotations

import copy
import os
from collections.abc import Iterable, Mapping
from typing import Any, overload

import pandas

from wetgas import _tables, _values
from wetgas._errors import InputError
from wetgas._java import calls_java, java, java_path
from wetgas._results import Fit, Result
from wetgas._tables import FilePath, Table


class Case:
    """A meter, its fluids and what is known of the flow. It never changes.

    Each method takes any key of a case file as a keyword, which holds for that call. A number is in SI, a string may
    have a unit, a dict is a table such as `inlet` or `uncertainty`, and None leaves an input out. A `table` is a
    DataFrame, or the path of a CSV file or a workbook. `report` is the path of a page with charts to write.
    """

    @calls_java
    def __init__(self, source: FilePath | Mapping[str, Any] | None = None, /, **changes: Any) -> None:
        """From the path of a case file, or from its keys as a dict or as keywords."""
        self._replaced: tuple[str, ...] = ()
        if isinstance(source, str | os.PathLike):
            self._replaced = tuple(dict(_values.flattened(changes)))
            self._java = _changed(_worded(java("cases.Case").read(java_path(source))), changes)
            return
        given = {name: value for name, value in _values.flattened({**(source or {}), **changes}) if value is not None}
        files = {name: given.pop(name) for name in ("calibration", "join") if name in given}
        texts = java("java.util.LinkedHashMap")()
        for name, value in given.items():
            texts.put(name, _values.text(name, value))
        self._java = _changed(_worded(java("cases.Case").of(texts)), files)

    @classmethod
    @calls_java
    def example(cls, name: str) -> Case:
        """One of the examples that come with wetgas, such as "ceesi-75bar"."""
        examples = java("app.files.Example")
        found = examples.named(name).orElse(None)
        if found is None:
            names = java("java.util.List").of(*(one.name() for one in examples.ALL))
            raise InputError(f"{name!r} is not an example: {java('internal.Names').choices(name, names)}")
        case = cls()
        case._java = _worded(java("cases.Case").parse(found.toml()))
        return case

    @calls_java
    def replace(self, **changes: Any) -> Case:
        """The same case with some keys changed. An input replaces any alternative to it."""
        case = copy.copy(self)
        case._java = _changed(self._java, changes)
        case._replaced = (*self._replaced, *dict(_values.flattened(changes)))
        return case

    @overload
    def predict(self, table: None = None, /, *, report: FilePath | None = None, **changes: Any) -> Result: ...
    @overload
    def predict(self, table: Table, /, *, report: FilePath | None = None, **changes: Any) -> pandas.DataFrame: ...
    @calls_java
    def predict(self, table: Table | None = None, /, *, report: FilePath | None = None, **changes: Any) -> Any:
        """From rates to what the meter reads. A table's `measured_` columns each get their error."""
        case = _changed(self._java, changes)
        if table is None:
            return _point(case.predict(), report)
        return _tables.run(case.predict(_tables.to_java(table)), report, table)

    @overload
    def correct(self, table: None = None, /, *, report: FilePath | None = None, **changes: Any) -> Result: ...
    @overload
    def correct(self, table: Table, /, *, report: FilePath | None = None, **changes: Any) -> pandas.DataFrame: ...
    @calls_java
    def correct(self, table: Table | None = None, /, *, report: FilePath | None = None, **changes: Any) -> Any:
        """From a reading to the true rates. A bad row has the status "error", and costs no other row."""
        case = _changed(self._java, changes)
        if table is None:
            return _point(case.correct(), report)
        return _tables.run(case.correct(_tables.to_java(table)), report, table)

    @calls_java
    def check(self, log: Table, /, *, report: FilePath | None = None, **changes: Any) -> pandas.DataFrame:
        """A row for each finding in a log: a changed loss, a test that disagrees, a frozen or an unsteady reading."""
        found = _changed(self._java, changes).check(_tables.to_java(log))
        _tables.save_report(found, report)
        _tables.warn(found.warnings(), 2)
        rows = _tables.written(found.write).reindex(columns=[str(name) for name in java("app.page.CheckPage").COLUMNS])
        rows.attrs["notes"] = [str(note) for note in found.notes()]
        return rows

    @calls_java
    def sweep(self, *, report: FilePath | None = None, **values: Any) -> pandas.DataFrame:
        """Every combination of the keywords that are sequences, or ranges such as "20 bara:80 bara:7"."""
        given = dict(_values.flattened(values))
        axes = {name: given.pop(name) for name in list(given) if _values.is_axis(name, given[name])}
        if not axes:
            raise InputError("a sweep needs a sequence to run over, as in sweep(wlr=[0, 0.5, 1])")
        case = _changed(self._left_open(axes), given)
        return _tables.run(case.sweep([_values.axis(name, axis) for name, axis in axes.items()]), report)

    @calls_java
    def profile(self, **changes: Any) -> pandas.DataFrame:
        """The gas, the film and the droplets along the meter, at the case's gas rate or else at its reading."""
        case = _changed(self._java, changes)
        quantity = java("app.vocabulary.Quantity")
        rates, readings = ({str(name) for name in names} for names in (quantity.GAS_RATES, quantity.READINGS))
        predicting = readings.isdisjoint(changes) and not rates.isdisjoint(map(str, case.names()))
        point = _point(case.predict() if predicting else case.correct(), None)
        return _tables.written(point._java.writeProfile, all_in_si=True)

    @calls_java
    def compare(
        self, table: Table | None = None, /, *, report: FilePath | None = None, **changes: Any
    ) -> pandas.DataFrame:
        """A row for every method that fits the meter. With a table: the case's method against its measurements."""
        case = _changed(self._java, changes)
        if table is not None:
            rows = _tables.run(case.predict(_tables.to_java(table)), report, table)
            if not any(str(name).endswith("_error") for name in rows.columns):
                raise InputError('the table has nothing to compare with: add a column such as "measured_dp [mbar]"')
            return rows
        comparison = case.compare()
        _tables.save_report(comparison, report)
        return _tables.written(comparison.write).drop(columns="warnings", errors="ignore")

    @calls_java
    def calibrate(
        self, table: Table, /, constants: str | Iterable[str] = (), *, report: FilePath | None = None, **changes: Any
    ) -> Fit:
        """Fits the named constants and inputs, or else the method's usual ones, to readings or `measured_` columns."""
        names = constants.split(",") if isinstance(constants, str) else list(constants)
        found = _changed(self._java, changes).calibrate(_tables.to_java(table), java("java.lang.String")[:](names))
        _tables.save_report(found, report)
        fit = Fit(found)
        _tables.warn(fit.warnings, 2)
        return fit

    @calls_java
    def sensitivity(
        self, of: str = "", vary: Mapping[str, Any] | None = None, *, report: FilePath | None = None, **changes: Any
    ) -> pandas.DataFrame:
        """Each input's elasticity of the result `of`. With `vary`, such as {"wlr": (0, 1)}, Sobol's indices."""
        ranges = dict(_values.flattened(vary or {}))
        case = _changed(self._left_open(ranges), changes)
        texts = [_values.axis(name, ends, ":") for name, ends in ranges.items()]
        found = case.sensitivity(of, java("java.lang.String")[:](texts))
        _tables.save_report(found, report)
        _tables.warn(found.warnings(), 2)
        rows = _tables.written(found.write)
        rows.attrs["notes"] = [str(note) for note in found.notes()]
        return rows

    def _left_open(self, names: Iterable[str]) -> Any:
        """Without what `replace` has set of the inputs that are to vary, or of their alternatives."""
        case = self._java
        for name in names:
            for other in self._replaced:
                if _values.are_alternatives(name, other):
                    case = case.without(other)
        return case

    def __repr__(self) -> str:
        return f"<wetgas.Case {self._java}>"


def _worded(case: Any) -> Any:
    """With messages that speak of keys, and not of the command line's options."""
    return case.with_(java("app.vocabulary.UserTerms").KEY, "KEYS")


def _changed(case: Any, changes: Mapping[str, Any]) -> Any:
    if len(changes) > 1:
        _values.refuse_alternatives(tuple(name for name, value in changes.items() if value is not None))
    for name, value in _values.flattened(changes):
        if name == "calibration":
            if value is None:
                raise InputError("a calibration cannot be taken out again: start from the case without it", name)
            case = case.withCalibration(value._java.calibration() if isinstance(value, Fit) else java_path(value))
        elif value is None:
            case = case.without(name)
        elif name == "join":
            for path in _values.paths(value):
                case = case.with_(name, str(java_path(path)))
        else:
            case = case.with_(name, _values.text(name, value))
    return case


def _point(result: Any, report: FilePath | None) -> Result:
    _tables.save_report(result, report)
    message = str(result.message())
    if message:
        _tables.warn([message], 3)
    return Result(result)
