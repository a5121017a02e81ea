"""Measures `inventory extract` on a large made-up flat file.

    python3 tests/benchmarks/streaming.py INVENTORY

INVENTORY is the installed tool. It needs 400 MB of temporary space, and exits with 1 if the result is wrong or the
run takes 300 MB.
"""
import csv
import sys
import tempfile
from pathlib import Path

from measure import once

MOST_MEGABYTES = 300


def flat_file():
    """The EEA's layout, with 30 countries, 130 sectors, 26 pollutants and 35 years."""
    yield "Country_Code\tCountry\tPollutant_name\tFormat_name\tSector_code\tYear\tEmissions\tUnit\tNotation\tSector_name\n"
    pollutants = "NOx NMVOC SOx NH3 PM2.5 PM10 TSP BC CO Pb Cd Hg As Cr Cu Ni Se Zn dioxin BaP BbF BkF IcdP PAH4 HCB PCB".split()
    for country in ["RO"] + [f"C{i}" for i in range(29)]:
        for sector in ["2C7a"] + [f"1A{i}" for i in range(129)]:
            for pollutant in pollutants:
                for year in range(1990, 2025):
                    yield f"{country}\tA country\t{pollutant}\tNFR 2019-1\t{sector}\t{year}\t0.123456789\tMg\t\tThe name of a sector, which is about as long as this one\n"


with tempfile.TemporaryDirectory() as folder:
    source, result = Path(folder, "input.csv"), Path(folder, "result.csv")
    with source.open("w") as file:
        file.writelines(flat_file())
    with result.open("w") as output:
        measure = once([sys.argv[1], "extract", source, "--format", "csv", "--country", "RO"], output)
    print(f"extract, 3,549,000 rows: {source.stat().st_size / 1e6:.0f} MB read, {measure}")
    with result.open() as output:
        if len(list(csv.DictReader(output))) != 26 * 35:
            sys.exit("wrong rows")
    if measure.megabytes >= MOST_MEGABYTES:
        sys.exit("too much memory")
