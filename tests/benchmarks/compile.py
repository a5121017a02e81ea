"""Times `inventory compile` on made-up data: start-up, a large register export, and many plants.

    python3 tests/benchmarks/compile.py INVENTORY [startup] [register] [plants]

INVENTORY is the installed tool. It needs pandas, the .NET SDK and 2 GB of temporary space.
"""
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import compare

EXAMPLE = Path(__file__).resolve().parents[2] / "facility-data" / "example"
POLLUTANTS = ["Sulphur oxides (SOX)", "Lead and compounds (as Pb)", "Zinc and compounds (as Zn)", "Ammonia (NH3)", "Carbon dioxide (CO2)"]
YEARS = range(2005, 2025)

PANDAS = """
import sys, pandas
rows = pandas.read_csv(sys.argv[1], usecols=["FacilityInspireId", "reportingYear", "TargetRelease", "Pollutant", "Releases"])
assert len(rows[(rows.FacilityInspireId == sys.argv[2]) & (rows.TargetRelease == "AIR")]) == 100
"""

FOREIGN_HEADING = "Stand,Staat,Berichtsjahr,Branche,Branchenname,Tätigkeit,Kennung,Betrieb,Ort,Ost,Nord,Schutzgrund,Weg,Stoff,Fracht,Grund"
SOURCE = """
[[source]]
table = "releases"
file = "releases.csv"
columns = { facility = "Kennung", year = "Berichtsjahr", pollutant = "Stoff", amount = "Fracht" }
set = { unit = "kg" }
where = { Weg = "AIR" }
ignore = ["*"]
"""


def write(path, heading, rows):
    with path.open("w", encoding="utf-8") as file:
        file.write(heading + "\n")
        file.writelines(row + "\n" for row in rows)


def startup(tool, folder):
    subprocess.run(["dotnet", "new", "console", "-o", folder / "empty"], check=True, stdout=subprocess.DEVNULL)
    (folder / "empty" / "Program.cs").write_text("return 0;\n")
    subprocess.run(["dotnet", "build", "-c", "Release", "-o", folder / "bin", folder / "empty"], check=True, stdout=subprocess.DEVNULL)
    empty, ours, full = compare([folder / "bin" / "empty"], [tool, "compile", EXAMPLE], [tool, "compile", EXAMPLE, "--out", folder / "out"], runs=21)
    print(f"example: {ours}; an empty program: {empty}; {ours.seconds / empty.seconds:.1f} times its time. With --out: {full}")


def export(count):
    """The EEA's F1_4, at 190 bytes a row. Each plant has a hundred rows, spread over the file."""
    plants = count // 100
    for row in range(count):
        plant, own = row % plants, row // plants
        yield (f"2026/02/13,Madeupia,{YEARS[own // 5]},2.0,Production and processing of metals,2(e)(i),XC.CAED/{10_000_000 + plant}.Facility,"
               f"Smältverk nr {plant} AB,NORTHPORT,21.27412,46.31234,,AIR,{POLLUTANTS[own % 5]},{1000 + row % 997}.0,")


def register(tool, folder):
    plant = "XC.CAED/10000042.Facility"
    write(folder / "production.csv", "year,technology,production,unit", (f"{year},primary,150,kt" for year in YEARS))
    write(folder / "facilities.csv", "facility,year,technology,production,unit", (f"{plant},{year},primary,140,kt" for year in YEARS))
    heading = ("PublicationDate,countryName,reportingYear,EPRTR_SectorCode,EPRTR_SectorName,EPRTRAnnexIMainActivity,FacilityInspireId,facilityName,"
               "city,Longitude,Latitude,addressConfidentialityReason,TargetRelease,Pollutant,Releases,confidentialityReason")
    file = folder / "releases.csv"
    write(file, heading, export(1_000_000))
    assert subprocess.run([tool, "compile", folder, "--format", "csv"], capture_output=True, text=True).stdout.count(",3\n") == 80
    theirs, ours = compare([sys.executable, "-c", PANDAS, file, plant], [tool, "compile", folder])
    print(f"1,000,000 rows ({file.stat().st_size / 1e6:.0f} MB): {ours}; pandas: {theirs}; {theirs.seconds / ours.seconds:.1f} times as fast")
    write(file, heading, export(10_000_000))
    print(f"10,000,000 rows: {compare([tool, 'compile', folder], runs=1)[0]}")

    # The same rows under headings that no layout knows.
    write(file, FOREIGN_HEADING, export(1_000_000))
    (folder / "inventory.toml").write_text(SOURCE)
    assert subprocess.run([tool, "compile", folder, "--format", "csv"], capture_output=True, text=True).stdout.count(",3\n") == 80
    print(f"1,000,000 rows through a declared source: {compare([tool, 'compile', folder])[0]}")


def plants(tool, folder):
    commands = []
    for count in (500, 5000):
        project, rng, years = folder / str(count), random.Random(1), range(1990, 2025)
        project.mkdir()
        write(project / "production.csv", "year,technology,production,unit", (f"{year},{kind},{count * 0.6},kt" for year in years for kind in ("primary", "secondary")))
        write(project / "facilities.csv", "facility,year,technology,production,unit",
              (f"plant-{i},{year},{'primary' if i % 2 else 'secondary'},1,kt" for i in range(count) for year in years))
        write(project / "releases.csv", "facility,year,pollutant,amount,unit",
              (f"plant-{i},{year},{name},{size * rng.uniform(0.9, 1.1):.3f},kg" for i in range(count) for year in years for name, size in (("SOx", 8000 if i % 2 else 1300), ("Pb", 20), ("As", 3))))
        commands += [[tool, "compile", project], [tool, "compile", project, "--out", folder / f"out-{count}"]]
    small, small_out, large, large_out = compare(*commands, runs=1)
    for label, few, many in (("to the terminal", small, large), ("with --out", small_out, large_out)):
        print(f"{label}: 500 plants {few}; 5,000 plants {many}; {many.seconds / few.seconds:.1f} times the time, {many.megabytes / few.megabytes:.1f} times the memory")


for benchmark in (startup, register, plants):
    if benchmark.__name__ in sys.argv[2:] or len(sys.argv) == 2:
        with tempfile.TemporaryDirectory() as temporary:
            benchmark(sys.argv[1], Path(temporary))
