using Inventory.Tables;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Measurements;

/// <summary>The laboratory's own mean beside its samples. It is not read, and is harmless only where it agrees.</summary>
internal static class SampleMeans
{
    /// <summary>The samples are rounded too, so the mean may miss theirs by this share beyond its own rounding.</summary>
    private const double Slack = 0.01;

    public static void Accept(Table table)
    {
        if (table.Header.Spread?.Key == MeasurementColumns.Sample)
        {
            table.Account.Columns.Explanations.Add((index, text) => IsMean(table, index) && Agrees(table, text));
        }
    }

    private static bool IsMean(Table table, int index) =>
        Names.Id(table.Header.TextAt(index)).Split('-')[0] is "mean" or "average" or "avg" or "mittelwert" or "moyenne";

    private static bool Agrees(Table table, string text)
    {
        var samples = table.Header.Across.Select(heading => ValueOf(table.TextAt(heading.Index)));
        var decimals =
            text.Length - 1 - (text.AsSpan().LastIndexOfAny('.', ',') is >= 0 and var mark ? mark : text.Length - 1);
        var rounding = Math.Pow(10, -decimals) / 2;
        return Math.Abs((ValueOf(text) - samples.Average()) ?? double.PositiveInfinity)
            <= rounding + (Slack * ValueOf(text));
    }

    private static double? ValueOf(string text) => NumberText.Parse(text, mayGroup: false)?.Value;
}
