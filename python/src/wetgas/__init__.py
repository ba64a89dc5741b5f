"""Predicts what liquid does to a gas meter, and corrects its readings.

    case = wetgas.Case("cases/ceesi-75bar.toml")
    case.predict(wlr=0.3)["over_reading"]

Names are those of a case file and of the command line's JSON. A number is in SI, and a string may have a unit.
All calculation is done by the Java library, which starts in this process when it is first needed.
"""

from wetgas._case import Case
from wetgas._errors import InputError, JavaNotFoundError, NoSolutionError, WetgasError, WetgasWarning
from wetgas._laws import Flow, law
from wetgas._results import Fit, Result

__all__ = [
    "Case",
    "Fit",
    "Flow",
    "InputError",
    "JavaNotFoundError",
    "NoSolutionError",
    "Result",
    "WetgasError",
    "WetgasWarning",
    "law",
]
