using Inventory.Tests.Support;
using static Inventory.Tests.Formats.Annexes.MadeUpSheet;

namespace Inventory.Tests.Formats.Annexes;

/// <summary>Filling enters SOx in C10, Pb in D10, activity in F10, and the totals in rows 12 and 14.</summary>
public sealed class MergedCellTests
{
    [Theory]
    [InlineData("C10:D10", 10, "D")]
    [InlineData("D9:D10", 10, "D")]
    [InlineData("E10:F10", 10, "F")]
    [InlineData("B12:C12", 12, "C")]
    [InlineData("C10:C11", 10, "C")]
    [InlineData("D10:E10", 10, "D")]
    public void A_merge_that_would_hide_a_value_or_show_it_for_another_cell_is_refused(
        string range,
        int row,
        string column
    )
    {
        var error = Assert.Single(Filled.Try(Merging(National(2020), range)).AsT1.Errors);

        Assert.Equal(new Source("national.xlsx, sheet '2020'", row), error.Source);
        Assert.Equal(column, error.Column);
        Assert.Contains($"Unmerge {range}", error.Message);
    }

    [Theory]
    [InlineData("A1:G1")]
    [InlineData("A9:A10")]
    [InlineData("B5:C5")]
    [InlineData("G10:J10")]
    [InlineData("E10:E11")]
    [InlineData("C17:D17")]
    public void A_merge_that_misstates_nothing_is_kept(string range)
    {
        var project = Filled.Copper with
        {
            Settings = new() { Country = "RO", Version = "v2.0" },
        };

        Assert.Equal(1.9, Filled.Of(Merging(National(2020), range), project).After["2020!D10"]);
    }

    [Fact]
    public void One_key_may_stand_for_all_the_cells_that_have_it()
    {
        var idle = Filled.Copper with { Production = [Engine.Made(2020, 0)] };

        Assert.Equal("NO", Filled.Of(Merging(National(2020), "C10:D10"), idle).After["2020!C10"]);
    }

    private static MadeUpWorkbook Merging(MadeUpSheet sheet, string range) =>
        new(sheet)
        {
            Rewrite = (_, xml) =>
                xml.Replace(
                    "</sheetData>",
                    $"</sheetData><mergeCells><mergeCell ref=\"{range}\"/></mergeCells>",
                    StringComparison.Ordinal
                ),
        };
}
