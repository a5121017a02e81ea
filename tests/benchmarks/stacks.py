"""Times `inventory bat` against R's data.table, on a made-up year of half-hourly values.

    python3 tests/benchmarks/stacks.py INVENTORY

INVENTORY is the installed tool. It needs Rscript with data.table and 1 GB of temporary space. It exits with 1 if the
daily means differ from R's, or if ten times the rows take over 13 times as long.
"""
import csv
import datetime
import random
import sys
import tempfile
from pathlib import Path

from measure import compare, once

STACKS = 60


def write(path, stacks):
    """Dust with two decimals, under the BAT level. Each half-hour has a row for every stack."""
    noise = random.Random(1)
    with path.open("w") as file:
        file.write("facility,stack,process,pollutant,date,concentration,unit,averaging\n")
        for half_hour in range(365 * 48):
            time = f"{datetime.datetime(2023, 1, 1) + datetime.timedelta(minutes=30 * half_hour):%Y-%m-%d %H:%M}"
            for stack in range(stacks):
                value = noise.uniform(2, 5)
                file.write(f"plant-{stack // 5},S{stack % 5},anode-furnace,dust,{time},{value:.2f},mg/Nm3,half-hourly\n")


def daily_means(command, result):
    with result.open("w") as output:
        once(command, output)
    with result.open() as output:
        return {(row["facility"], row["stack"], row["date"]): float(row["value"]) for row in csv.DictReader(output)}


with tempfile.TemporaryDirectory() as folder:
    source = Path(folder, "measurements.csv")
    ours = [sys.argv[1], "bat", source, "--format", "csv"]
    baseline = ["Rscript", Path(__file__).with_name("stacks.R"), source]

    write(source, STACKS)
    found, expected = (daily_means(command, Path(folder, "result.csv")) for command in (ours, baseline))
    if found.keys() != expected.keys() or any(abs(found[day] - mean) > 1e-9 for day, mean in expected.items()):
        sys.exit("the daily means differ")

    tool, table = compare(ours, baseline, runs=9)
    print(f"{STACKS * 365 * 48:,} rows: inventory {tool}; data.table {table}; {table.seconds / tool.seconds:.1f} times as fast")

    write(source, 10 * STACKS)
    larger = once(ours)
    print(f"ten times the rows: {larger}, {larger.seconds / tool.seconds:.1f} times as long")
    if larger.seconds > 13 * tool.seconds:
        sys.exit("worse than linear")
