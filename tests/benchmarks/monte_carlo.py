"""Times `inventory uncertainty` on Romania against the same model in NumPy, and checks that the two agree.

Usage, after `dotnet build -c Release`: monte_carlo.py [DRAWS] [RUNS]

Both are timed as whole commands, in turns. It exits with 1 if the ratio is under 4 or the command takes over 400 MB.
"""

import csv
import math
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TOOL = ROOT / "src/Inventory.Cli/bin/Release/net10.0/Inventory.Cli.dll"
PROJECT = ROOT / "facility-data/romania"


def measure(command):
    """The rows that a command prints, its wall and processor seconds, and its peak megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="utf-8")
    lines = process.stdout.readlines()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"Failed: {command}")
    megabytes = usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)
    return list(csv.DictReader(lines)), time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes


def compare(ours, theirs, draws):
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


def main(draws=1_000_000, runs=5):
    commands = {
        "inventory": ["dotnet", TOOL, "uncertainty", PROJECT, "--draws", str(draws), "--format", "csv"],
        "NumPy": [sys.executable, Path(__file__).with_name("monte_carlo_numpy.py"), PROJECT / "production.csv", str(draws)],
    }
    results = {name: [] for name in commands}
    for _ in range(runs):
        for name, command in commands.items():
            results[name].append(measure(command))

    compare(results["inventory"][0][0], results["NumPy"][0][0], draws)
    seconds, peak = {}, {}
    for name, measured in results.items():
        _, wall, processor, megabytes = zip(*measured)
        seconds[name], peak[name] = statistics.median(wall), max(megabytes)
        print(f"{name}: {seconds[name]:.2f} s, {statistics.median(processor):.2f} s of processor time, {peak[name]:.0f} MB")
    ratio = seconds["NumPy"] / seconds["inventory"]
    print(f"Ratio of the medians of {runs} runs: {ratio:.1f}")
    return 0 if ratio >= 4 and peak["inventory"] <= 400 else 1


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
