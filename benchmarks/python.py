"""The Python package against the command line and the Java API, in turns. benchmarks/run --python runs it."""

import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import jpype
import numpy
import wetgas

ROOT = Path(__file__).resolve().parents[1]
FILE = str(ROOT / "cases/ceesi-75bar.toml")
POINTS = 100_000
CALLS = 10_000
TURNS = 7
SWEEP = f"import numpy, wetgas; wetgas.Case({FILE!r}).sweep(wlr=numpy.linspace(0, 1, {POINTS}))"
EIGHT = {
    "wlr": (0, 1),
    "gas_froude": (1, 5),
    "lockhart_martinelli": (0.02, 0.2),
    "beta": (0.4, 0.75),
    "gas_density": (20, 70),
    "oil_viscosity": (5e-4, 3e-3),
    "inversion": (0.3, 0.7),
    "film_tearing": (0.1, 0.4),
}


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(name: str, ours: Callable[[], object], other: Callable[[], object], turns: int = TURNS) -> None:
    """Prints the median of the ratios, after one turn to warm both up."""
    times = [(seconds(ours), seconds(other)) for _ in range(turns + 1)][1:]
    ratios = [one / two for one, two in times]
    own, others = (statistics.median(each) for each in zip(*times, strict=True))
    spread = f"{min(ratios):.2f} to {max(ratios):.2f}"
    print(f"{name}: {statistics.median(ratios):.2f} ({spread}); {own:.2f} s over {others:.2f} s")


def main() -> None:
    warnings.simplefilter("ignore", wetgas.WetgasWarning)
    case = wetgas.Case(FILE)
    loop = jpype.JClass("org.wetgas.bench.CaseLoop")

    def from_python() -> float:
        return float(sum(case.predict(wlr=i / CALLS)["over_reading"] for i in range(CALLS)))

    if abs(from_python() / loop.predict(FILE, CALLS) - 1) > 1e-12:
        raise SystemExit("Python and Java give different results")
    compare(f"{CALLS} single predictions, over Java's", from_python, lambda: loop.predict(FILE, CALLS))

    with tempfile.TemporaryDirectory() as folder:
        line = [str(ROOT / "wetgas"), "sweep", FILE, f"--vary=wlr=0:1:{POINTS}", "-o", f"{folder}/rows.csv"]

        def command() -> None:
            subprocess.run(line, check=True, capture_output=True)

        compare(
            "A sweep in a running Python, over the command",
            lambda: case.sweep(wlr=numpy.linspace(0, 1, POINTS)),
            command,
        )
        script = [sys.executable, "-c", SWEEP]
        compare(
            "A sweep by a whole script, over the command",
            lambda: subprocess.run(script, check=True, capture_output=True),
            command,
        )

    shares = case.sensitivity("over_reading", EIGHT)
    widest = max((shares[f"{name}_high"] - shares[f"{name}_low"]).max() for name in ("first_order", "total")) / 2
    compare(
        f"Sobol's indices of eight inputs to ±{widest:.3f}, over a sweep of {POINTS} points",
        lambda: case.sensitivity("over_reading", EIGHT),
        lambda: case.sweep(wlr=f"0:1:{POINTS}"),
        3,
    )


if __name__ == "__main__":
    main()
