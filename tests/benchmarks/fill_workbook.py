"""Times `inventory compile --into` beside openpyxl opening the same workbook, setting a cell a sheet and saving.

    python3 tests/benchmarks/fill_workbook.py INVENTORY [WORKBOOK]

INVENTORY is the installed tool. Without WORKBOOK, a made-up one of the size of a national Annex I is generated:
42 sheets of 127 categories and 26 pollutants, with typed totals. The project is the Swiss case with a fifth more
production, so that every year's copper row and totals change. It needs openpyxl.
"""
import csv
import random
import shutil
import sys
import tempfile
from pathlib import Path

from measure import compare, once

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


def main(tool, workbook=None):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_project(folder / "project")
        compile_project = [tool, "compile", folder / "project", "--out", folder / "out"]
        if workbook is None:
            workbook = folder / "national.xlsx"
            once(compile_project)
            write_workbook(folder / "out" / "annex-i.xlsx", workbook)
        ours, theirs = compare([*compile_project, "--into", workbook], [sys.executable, "-c", BASELINE, workbook, folder / "baseline.xlsx"], runs=3)
    print(f"inventory: {ours}; openpyxl: {theirs}; {theirs.seconds / ours.seconds:.1f} times as fast")


if __name__ == "__main__":
    main(*sys.argv[1:])
