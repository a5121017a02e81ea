"""Times `inventory uncertainty` on Romania against the same model in NumPy, and checks that the two agree.

    python3 tests/benchmarks/monte_carlo.py INVENTORY [DRAWS]

INVENTORY is the installed tool. It needs NumPy.
"""
import csv
import math
import subprocess
import sys
from pathlib import Path

from measure import compare

PROJECT = Path(__file__).resolve().parents[2] / "facility-data/romania"


def rows(command):
    return list(csv.DictReader(subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.splitlines()))


def check(ours, theirs, draws):
    """Stops unless every bound agrees within five standard errors and the rounding of four digits."""
    sampled = {(row["year"], row["pollutant"]): row for row in ours if row["approach"] == "2"}
    if sampled.keys() != {(row["year"], row["pollutant"]) for row in theirs}:
        sys.exit("The two give different cells.")
    error = 5 * math.sqrt(2 * 0.025 * 0.975 / draws) / 0.05845 / 1.96
    for row in theirs:
        own = sampled[row["year"], row["pollutant"]]
        reach = max(abs(math.log(float(row[side]) / float(own["value"]))) for side in ("lower", "upper"))
        for side in ("lower", "upper"):
            if abs(math.log(float(row[side]) / float(own[side]))) > error * reach + 1e-3:
                sys.exit(f"The two disagree: {own} and {row}")
    print(f"All {len(theirs)} intervals agree within sampling error.")


def main(tool, draws="1000000"):
    ours = [tool, "uncertainty", PROJECT, "--draws", draws, "--format", "csv"]
    theirs = [sys.executable, Path(__file__).with_name("monte_carlo_numpy.py"), PROJECT / "production.csv", draws]
    check(rows(ours), rows(theirs), int(draws))
    own, numpy = compare(ours, theirs, runs=3)
    print(f"inventory: {own}; NumPy: {numpy}; {numpy.seconds / own.seconds:.1f} times as fast")


if __name__ == "__main__":
    main(*sys.argv[1:])
