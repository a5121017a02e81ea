using Inventory.Recalculations;
using Inventory.Submissions;
using static Inventory.Tests.Support.Handed;

namespace Inventory.Tests.Core.Recalculations;

public class ChangeTests
{
    [Theory]
    [InlineData("Pb=1", "Pb=1.0000000000001", 0, false)]
    [InlineData("Pb=1", "Pb=1.000001", 0, true)]
    [InlineData("Pb=0.3", "Pb=0.33", 10, false)]
    [InlineData("Pb=0.3", "Pb=0.27", 10, false)]
    [InlineData("Pb=0.3", "Pb=0.3301", 10, true)]
    [InlineData("Pb=0.3", "Pb=0.2699", 10, true)]
    [InlineData("Pb=0", "Pb=0.001", 500, true)]
    [InlineData("Pb=NE", "Pb=NE", 0, false)]
    [InlineData("Pb=NE", "Pb=NA", 500, true)]
    [InlineData("Pb=NO", "Pb=0", 500, true)]
    [InlineData("Pb=1", "Pb=", 500, true)]
    [InlineData("Pb=1 activity=5", "Pb=1 activity=6", 0, true)]
    [InlineData("Pb=1 activity=5", "Pb=1", 0, false)]
    public void A_cell_has_changed_beyond_the_tolerance_or_in_its_key(
        string old,
        string now,
        double percent,
        bool changed
    ) =>
        Assert.Equal(
            changed ? 1 : 0,
            Of(Row(2020, now)).ChangesSince(Of(Row(2020, old)), Fraction.FromPercent(percent)).Count
        );

    [Fact]
    public void Added_and_dropped_years_are_changes() =>
        Assert.Equal(
            [(2019, "year dropped"), (2020, ""), (2021, "year added")],
            Of(Row(2021, "Pb=NO"), Row(2020, "Pb=2"))
                .ChangesSince(Of(Row(2019, "Pb=1"), Row(2020, "Pb=1")))
                .Select(change => (change.Year, change.CauseText))
        );

    [Fact]
    public void The_change_has_no_digits_that_the_figures_lack()
    {
        var change = Of(Row(2020, "Pb=1.23456789013")).ChangesSince(Of(Row(2020, "Pb=1.23456789002"))).Single();
        Assert.Equal("1.1e-10", Inventory.Text.Numbers.Format(change.Change.Value.Tonnes));
    }

    [Fact]
    public void Other_categories_are_not_compared()
    {
        Assert.Empty(Of(Row(2020, "Pb=1"), Row(2020, "Pb=1", "2C5")).ChangesSince(Of(Row(2020, "Pb=1"))));
        Assert.Contains("no row for 2C7a", InventoryVersion.Of(In(Row(2020, "Pb=1", "2C5")), "2C7a").AsT1.ToString());
    }

    private static InventoryVersion Of(params SubmissionRow[] rows) => InventoryVersion.Of(In(rows), "2C7a").AsT0;
}
