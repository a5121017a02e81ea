"""Times `inventory compile --into` beside openpyxl opening the same workbook, setting a cell a sheet and saving.

    python3 tests/benchmarks/fill_workbook.py INVENTORY [WORKBOOK]

INVENTORY is the installed tool. Without WORKBOOK, a made-up one of the size of a national Annex I is generated:
42 sheets of 127 categories and 26 pollutants, with typed totals. The project is the Swiss case with a fifth more
production, so that every year's copper row and totals change. It needs openpyxl, and Linux or macOS.
"""
import csv
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

RUNS = 5
CASE = Path(__file__).resolve().parents[1] / "cases" / "switzerland"

BASELINE = """
import sys, openpyxl
book = openpyxl.load_workbook(sys.argv[1])
for sheet in book:
    sheet["N78"] = 1.5
book.save(sys.argv[2])
"""


def write_project(folder):
    shutil.copytree(CASE, folder)
    with open(CASE / "production.csv", newline="") as file:
        rows = [f"{row['year']},{float(row['production']) * 1.2:.6f},{row['unit']}\n" for row in csv.DictReader(file)]
    (folder / "production.csv").write_text("year,production,unit\n" + "".join(rows))


def write_workbook(own, path):
    """Gives the tool's own Annex I the other sectors, a total, and ten earlier years."""
    import openpyxl
    from openpyxl.styles import Border, Side

    book, draw, border = openpyxl.load_workbook(own), random.Random(1), Border(bottom=Side("thin"))
    for year in range(1980, 1990):
        sheet = book.copy_worksheet(book["1990"])
        sheet.title, sheet["B6"] = str(year), year
    for sheet in book:
        for row in range(14, 171):
            for column in range(1, 39):
                sheet.cell(row, column).border = border
            if row <= 140 and row != 78:
                sheet.cell(row, 2, f"1A{row}")
                for column in range(5, 38):
                    sheet.cell(row, column, draw.random() if draw.random() < 0.3 else draw.choice(["NA", "NO", "NE"]))
        sheet["B141"] = "NATIONAL TOTAL"
        for column in range(5, 31):
            cells = (sheet.cell(row, column).value for row in range(14, 141))
            sheet.cell(141, column, sum(value for value in cells if not isinstance(value, str)))
    book.save(path)


def measure(command):
    """Seconds on the clock, seconds of processor time, and peak memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"This failed: {' '.join(map(str, command))}")
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main(tool, workbook=None):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_project(folder / "project")
        compile_project = [tool, "compile", folder / "project", "--out", folder / "out"]
        if workbook is None:
            # In a process of its own, since a child starts with its parent's peak memory.
            workbook = folder / "national.xlsx"
            measure(compile_project)
            measure([sys.executable, __file__, "--generate", folder / "out" / "annex-i.xlsx", workbook])
        commands = {
            "inventory": [*compile_project, "--into", workbook],
            "openpyxl": [sys.executable, "-c", BASELINE, workbook, folder / "baseline.xlsx"],
        }
        runs = [{label: measure(command) for label, command in commands.items()} for _ in range(RUNS)]
    medians = {label: [statistics.median(run[label][i] for run in runs) for i in range(3)] for label in commands}
    for label, (clock, processor, memory) in medians.items():
        print(f"{label:10} {clock:5.2f} s, {processor:5.2f} s of processor time, {memory:4.0f} MB")
    print(f"{medians['openpyxl'][0] / medians['inventory'][0]:.1f} times as fast (medians of {RUNS} alternating runs)")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--generate"]:
        write_workbook(*sys.argv[2:])
    elif len(sys.argv) in (2, 3):
        main(*sys.argv[1:])
    else:
        sys.exit(__doc__)
