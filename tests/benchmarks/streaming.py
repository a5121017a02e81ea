"""Measures `inventory bat` and `inventory extract` on large made-up files.

    python3 tests/benchmarks/streaming.py INVENTORY

INVENTORY is the installed tool. It needs 1 GB of temporary space, and exits with 1 if a result is wrong,
a run takes 300 MB, or ten times the rows take over 13 times as long.
"""
import csv
import datetime
import sys
import tempfile
from pathlib import Path

from measure import once

MOST_MEGABYTES = 300


def measurements(stacks):
    """A year of half-hourly dust. Each day's mean is 4 mg/Nm3, and 6 on the first of a month."""
    yield "facility,stack,process,pollutant,date,concentration,unit,averaging\n"
    for half_hour in range(365 * 48):
        time = datetime.datetime(2023, 1, 1) + datetime.timedelta(minutes=30 * half_hour)
        rest = f"anode-furnace,dust,{time:%Y-%m-%d %H:%M},{(6 if time.day == 1 else 4) + (half_hour % 3 - 1) * 0.7:.1f},mg/Nm3,half-hourly\n"
        for stack in range(stacks):
            yield f"plant-{stack // 5},S{stack % 5},{rest}"


def flat_file():
    """The EEA's layout, with 30 countries, 130 sectors, 26 pollutants and 35 years."""
    yield "Country_Code\tCountry\tPollutant_name\tFormat_name\tSector_code\tYear\tEmissions\tUnit\tNotation\tSector_name\n"
    pollutants = "NOx NMVOC SOx NH3 PM2.5 PM10 TSP BC CO Pb Cd Hg As Cr Cu Ni Se Zn dioxin BaP BbF BkF IcdP PAH4 HCB PCB".split()
    for country in ["RO"] + [f"C{i}" for i in range(29)]:
        for sector in ["2C7a"] + [f"1A{i}" for i in range(129)]:
            for pollutant in pollutants:
                for year in range(1990, 2025):
                    yield f"{country}\tA country\t{pollutant}\tNFR 2019-1\t{sector}\t{year}\t0.123456789\tMg\t\tThe name of a sector, which is about as long as this one\n"


def run(label, lines, command, *options):
    """The rows printed, and the seconds taken."""
    with tempfile.TemporaryDirectory() as folder:
        source, result = Path(folder, "input.csv"), Path(folder, "result.csv")
        with source.open("w") as file:
            file.writelines(lines)
        with result.open("w") as output:
            seconds, megabytes = once([sys.argv[1], command, source, "--format", "csv", *options], output, exits=1 if command == "bat" else 0)
        print(f"{label}: {source.stat().st_size / 1e6:.0f} MB read, {seconds:.1f} s, {megabytes:.0f} MB")
        check(megabytes < MOST_MEGABYTES, "too much memory")
        with result.open() as output:
            return [row["value"] for row in csv.DictReader(output)], seconds


def check(holds, fault):
    if not holds:
        sys.exit(fault)


times = []
for count in (50, 500):
    values, taken = run(f"bat, {count * 365 * 48:,} rows", measurements(count), "bat")
    check((values.count("6"), values.count("4")) == (count * 12, count * 353), "wrong daily averages")
    times.append(taken)
print(f"ten times the rows: {times[1] / times[0]:.1f} times as long")
check(times[1] < 13 * times[0], "worse than linear")
check(len(run("extract, 3,549,000 rows", flat_file(), "extract", "--country", "RO")[0]) == 26 * 35, "wrong rows")
