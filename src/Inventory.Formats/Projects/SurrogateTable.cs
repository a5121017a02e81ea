using Inventory.Compilation;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>Reads the series that stands in for missing production.</summary>
internal static class SurrogateTable
{
    private static readonly Column Value = new("value", Holds.Amount, "surrogate", "index");
    private static readonly Layout Layout = new("surrogate", [CommonColumns.Year, Value], [CommonColumns.Unit])
    {
        Spreads = [CommonColumns.YearsAcross(Value)],
    };

    public static List<SurrogateRecord> Read(InputFile file, Diagnostics log)
    {
        var rows = new List<SurrogateRecord>();
        using var table = Table.Open(file, log, Layout);
        string? unit = null;
        while (table is not null && table.Read())
        {
            if (table.Optional(CommonColumns.Unit) is { } own && own != (unit ??= own))
            {
                table.Error(
                    CommonColumns.Unit,
                    $"The series is in {Prose.Quote(unit)} above, and here in {Prose.Quote(own)}. Give all of it in one unit."
                );
            }

            var (year, value) = (table.Year(CommonColumns.Year), table.Number(Value));
            if (year is not null && value is not null)
            {
                rows.Add(new SurrogateRecord(year.Value, value.Value) { Source = table.Source });
            }
            else if (table.RowIsSound)
            {
                table.Skip("without a figure");
            }
        }

        return rows;
    }
}
