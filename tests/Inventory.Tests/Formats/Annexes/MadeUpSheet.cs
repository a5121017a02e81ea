using System.Globalization;
using System.Security;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tests.Formats.Annexes;

/// <summary>
/// A small national sheet with made-up figures, at other addresses than the official template's.
/// A cell is a number, a text, a formula with its stored result, or raw XML.
/// </summary>
internal sealed class MadeUpSheet(string name)
{
    private readonly SortedDictionary<Address, object> cells = [];

    public string Name => name;

    /// <summary>SOx in C and Pb in D, activity in F and G; copper in row 10, the national total in 12 and the compliance total in 14.</summary>
    public static MadeUpSheet National(int year, string name = null, string country = "RO") =>
        new MadeUpSheet(name ?? $"{year}")
            .Row(1, "ANNEX 1: National sector emissions")
            .Row(2, "COUNTRY:", country)
            .Row(3, "DATE:", "01.02.2020")
            .Row(4, "YEAR:", year)
            .Row(5, "Version:", "v1.0")
            .Row(
                7,
                null,
                null,
                "SOx \n(as SO2)",
                "Pb",
                "Liquid Fuels",
                "Other activity (specified)",
                "Other Activity Units"
            )
            .Row(8, "GNFR", "NFR Code", "kt", "t", "TJ NCV")
            .Row(9, "B_Industry", "1A2b", 4, "NE", 120)
            .Row(10, "B_Industry", "2C7a", 0.5, "NE", "NA", 50, "Copper produced [kt]")
            .Row(11, "M_Other", "6A", 1, "NO")
            .Row(12, null, "NATIONAL TOTAL", 5.5, "NE")
            .Row(13, null, "1A3bi(fu)", 2, "NA")
            .Row(14, null, "COMPLIANCE TOTAL (CLRTAP)", 5.25, "NE")
            .Row(15, null, "COMPLIANCE TOTAL (NECD)", "NA", "NA")
            .Row(16, "MEMO ITEMS")
            .Row(17, "N_Natural", "11A", 9, "NO");

    public MadeUpSheet Row(int row, params object[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            With(new Address(row, i + 1).ToString(), values[i]);
        }

        return this;
    }

    public MadeUpSheet With(string address, object value)
    {
        cells[Address.Parse(address).Value] = value;
        return this;
    }

    /// <summary>Blanks every figure, as on a template.</summary>
    public MadeUpSheet Emptied()
    {
        cells.Keys.Where(at => at.Row > 8 && at.Column is > 2 and < 7).ToList().ForEach(at => cells[at] = null);
        return this;
    }

    public string ToXml(List<string> strings) =>
        "<worksheet xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"><sheetData>"
        + string.Concat(
            cells
                .Where(cell => cell.Value is not null)
                .GroupBy(cell => cell.Key.Row)
                .Select(row =>
                    $"<row r=\"{row.Key}\">{string.Concat(row.Select(cell => $"<c r=\"{cell.Key}\" s=\"1\"{Xml(cell.Value, strings)}</c>"))}</row>"
                )
        )
        + "</sheetData></worksheet>";

    private static string Xml(object value, List<string> strings)
    {
        switch (value)
        {
            case Raw raw:
                return raw.Xml;
            case Formula formula:
                return $"{(formula.Stored is string ? " t=\"str\"" : "")}><f{formula.Attributes}>{SecurityElement.Escape(formula.Text)}</f>"
                    + (
                        formula.Stored is null
                            ? ""
                            : $"<v>{Convert.ToString(formula.Stored, CultureInfo.InvariantCulture)}</v>"
                    );
            case string text:
                strings.Add(text);
                return $" t=\"s\"><v>{strings.Count - 1}</v>";
            default:
                return $"><v>{Convert.ToString(value, CultureInfo.InvariantCulture)}</v>";
        }
    }
}

internal sealed record Formula(string Text, object Stored = null, string Attributes = "");

/// <summary>The rest of a cell's start tag, and its content.</summary>
internal sealed record Raw(string Xml);
