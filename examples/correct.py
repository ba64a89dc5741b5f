"""Calls the command from Python, with only the standard library and without the Python package.

    python3 examples/correct.py ./wetgas

The argument is the command, and may be left out if wetgas is on the PATH.
"""

import csv
import io
import json
import subprocess
import sys
from typing import Any

WETGAS = sys.argv[1:] or ["wetgas"]
SOME_ROWS_FAILED = 3

METER = {
    "method": "iso-11583",
    "pipe_diameter": "100 mm",
    "beta": 0.6,
    "pressure": "60 bara",
    "gas_density": "50 kg/m3",
    "liquid_density": "800 kg/m3",
    "liquid_gas_mass_ratio": 0.5,
}


def correct(case: dict[str, Any], rows: list[dict[str, Any]] | None = None) -> Any:
    """The results of one point, or a list of them for a list of rows. All numbers are SI."""
    command = [*WETGAS, "correct", "--json", *(f"--set={name}={value}" for name, value in case.items())]
    table = io.StringIO()
    if rows:
        command += ["--table", "-"]
        writer = csv.DictWriter(table, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    done = subprocess.run(command, input=table.getvalue(), capture_output=True, encoding="utf-8")
    if done.returncode not in (0, SOME_ROWS_FAILED) or not done.stdout:
        raise ValueError(done.stderr.strip())
    return json.loads(done.stdout)


if __name__ == "__main__":
    point = correct({**METER, "dp": "500 mbar"})
    print(f"{point['corrected_gas_mass_rate']:.4f} kg/s, {point['status']}")

    # Java takes a moment to start, so send many points as one table.
    for row in correct(METER, [{"dp [mbar]": dp} for dp in (300, 500, "bad")]):
        if row["status"] == "error":
            print(row["message"])
        else:
            print(f"{row['corrected_gas_mass_rate']:.4f} kg/s, over-reading {row['over_reading']:.3f}")
