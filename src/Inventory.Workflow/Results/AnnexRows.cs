using OneOf;

namespace Inventory.Workflow;

/// <summary>A row of Annex V: one pollutant's emission in one cell of the EMEP grid.</summary>
/// <param name="Year">The year that the annex is for.</param>
/// <param name="Centre">The centre of the cell, which measures 0.1° by 0.1°.</param>
/// <param name="Pollutant">A pollutant that has a number in that year.</param>
/// <param name="Emission">The emission. Those of all cells add up to the national figure.</param>
public sealed record GridRow(int Year, Location Centre, Pollutant Pollutant, Mass Emission);

/// <summary>A row of Annex VI: the plants of one site whose stacks are of one height class.</summary>
/// <param name="Year">The year that the annex is for.</param>
/// <param name="Name">The site's name, under the template's rules.</param>
/// <param name="Facilities">The plants' ids.</param>
/// <param name="HeightClass">1 to 5, or null where the height is unknown.</param>
/// <param name="Location">The site, to three decimals, or null where it is unknown.</param>
/// <param name="Emissions">The whole site's emission of each of the annex's 14 pollutants.</param>
public sealed record PointSourceRow(
    int Year,
    string Name,
    IReadOnlyList<string> Facilities,
    int? HeightClass,
    Location? Location,
    IReadOnlyDictionary<Pollutant, OneOf<Mass, NotationKey>> Emissions
);

/// <summary>A row of <c>annex-changes.csv</c>: a cell in which a filled copy differs from the country's workbook.</summary>
/// <param name="Workbook">The name of the copy, such as <c>annex-i.xlsx</c>.</param>
/// <param name="Sheet">The sheet's name.</param>
/// <param name="Cell">The address, such as <c>L78</c>.</param>
/// <param name="Nfr">The code or name of the cell's row, or null if it has none.</param>
/// <param name="Item">
/// A pollutant's id, <c>activity</c>, <c>activity unit</c>, <c>date</c> or <c>version</c>. Null for any other cell.
/// </param>
/// <param name="Old">
/// What the cell held: a number in the unit of its column, or a text. Null if it was empty, and in a public package.
/// </param>
/// <param name="New">What it holds. Null if it is empty, or if only a spreadsheet program can work it out.</param>
/// <param name="HadFormula">Whether the cell had a formula in the country's workbook.</param>
/// <param name="HasFormula">Whether it still has that formula, of which only the result has changed.</param>
public sealed record WorkbookChange(
    string Workbook,
    string Sheet,
    string Cell,
    string? Nfr,
    string? Item,
    OneOf<double, string>? Old,
    OneOf<double, string>? New,
    bool HadFormula,
    bool HasFormula
);
