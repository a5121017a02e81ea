using Inventory.Recalculations;
using Inventory.Tests.Support;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Recalculations;

public class CauseTests
{
    [Theory]
    [InlineData(Remainder.Implied), InlineData(Remainder.Tier1)]
    public void Another_rule_for_part_of_the_remainder_is_the_method_alone(Remainder rule)
    {
        var project = Reporting with
        {
            Production = [Made(2020, 100, "primary", "dry-esp"), Made(2020, 104)],
            Facilities = [Listed("north", 2020, 96, "primary", "dry-esp")],
        };

        Causes("method", project, project with { Settings = new() { Tier3 = new() { Remainder = rule } } });
    }

    private static readonly Project Primary = Making(Made(2020, 100, "primary"));
    private static readonly Project Both = Making(Made(2020, 100, "primary"), Made(2020, 20, "secondary"));
    private static readonly Project Reporting = Primary with
    {
        Facilities = [Listed("north", 2020, 60)],
        Releases = [Released("north", 2020, Pollutant.Pb, 2)],
    };

    [Fact]
    public void Production_is_activity()
    {
        Causes("activity", Primary, Making(Made(2020, 110, "primary")));
        Causes("activity", Primary, Both);
        Causes("activity", Primary, Making(Made(2020, 100, "secondary")));
        Causes("activity", Primary, Making(Made(2020, 0)));
        Causes("activity", Primary, Making(Made(2020, 100, "primary"), Made(2020, 20, "secondary", "wet-esp")));
        Causes("activity", Reporting, Reporting with { Facilities = [Listed("north", 2020, 70)] });
    }

    [Fact]
    public void An_own_factor_or_key_is_the_factor()
    {
        Causes("factor", Primary, Own(Primary, Pollutant.Pb, 5));
        Causes("factor", Own(Primary, Pollutant.Pb, 6), Own(Primary, Pollutant.Pb, 5));
        Causes("factor", Primary, Own(Primary, Pollutant.Zn, 5));
        Causes("factor", Both, Own(Both, Pollutant.Hg, 5, "secondary"));
        Causes(
            "factor",
            Reporting,
            Reporting with
            {
                Factors = [new(Pollutant.Pb, NotationKey.IE), new(Pollutant.Zn, NotationKey.NA)],
            }
        );
    }

    [Fact]
    public void A_factor_in_another_unit_is_the_same_factor()
    {
        var kilograms = new Factor(Pollutant.Pb, FactorValue.From(0.005, Unit.Kilogram.Per(Unit.Tonne)));
        Causes(
            "activity",
            Own(Primary, Pollutant.Pb, 5),
            Making(Made(2020, 110, "primary")) with
            {
                Factors = [kilograms],
            }
        );
    }

    [Fact]
    public void A_device_is_abatement_although_it_renames_the_production()
    {
        var abated = Making(Made(2020, 100, "primary", "wet-esp"));
        Causes("abatement", Primary, abated);
        Causes("abatement", abated, Making(Made(2020, 100, "primary", "modern-esp")));
        Causes(
            "abatement",
            Making(Made(2020, 50, "primary"), Made(2020, 50, "primary", "wet-esp")),
            Making(Made(2020, 30, "primary"), Made(2020, 70, "primary", "wet-esp"))
        );
    }

    [Fact]
    public void A_report_or_its_share_is_the_plant_report()
    {
        Causes("plant report", Reporting, Reporting with { Releases = [Released("north", 2020, Pollutant.Pb, 3)] });
        Causes(
            "plant report",
            Reporting,
            Reporting with
            {
                Releases = [.. Reporting.Releases, Released("north", 2020, Pollutant.Zn, 3)],
            }
        );
        Causes(
            "plant report",
            Reporting,
            Reporting with
            {
                Facilities = [Reporting.Facilities[0] with { Share = Fraction.FromPercent(50) }],
            }
        );
        Causes("plant report; method", Primary, Reporting);
    }

    [Fact]
    public void Another_tier_or_remainder_is_the_method()
    {
        Causes("method", Making(Made(2020, 100)), Primary, Pollutant.Pb);
        Causes(
            "method",
            Reporting,
            Reporting with
            {
                Settings = new() { Tier3 = new() { Remainder = Remainder.Implied } },
            }
        );
    }

    [Fact]
    public void Listing_a_plant_is_activity_only_where_nothing_else_explains_the_change()
    {
        var listed = Primary with { Facilities = [Listed("north", 2020, 60)] };
        Causes("factor", Primary, Own(listed, Pollutant.Pb, 5));
        Causes("factor", Primary, Own(listed, Pollutant.Zn, 5));
        Causes("abatement", Primary, Primary with { Facilities = [Listed("north", 2020, 60, "primary", "wet-esp")] });

        var mixed = Making(Made(2020, 100)) with { Facilities = [Listed("north", 2020, 60)] };
        Causes(
            "activity",
            mixed,
            mixed with
            {
                Facilities = [.. mixed.Facilities, Listed("south", 2020, 10, "secondary")],
            },
            Pollutant.Pb
        );
    }

    [Fact]
    public void Several_causes_may_apply()
    {
        Causes(
            "activity; factor; abatement",
            Primary,
            Own(Making(Made(2020, 110, "primary", "double-contact-acid-plant")), Pollutant.SOx, 90000),
            Pollutant.SOx
        );
        Causes(
            "activity; abatement",
            Primary,
            Making(Made(2020, 100, "primary", "double-contact-acid-plant"), Made(2020, 20, "secondary")),
            Pollutant.SOx
        );
        Causes("activity; method", Making(Made(2020, 100)), Both, Pollutant.Pb);
    }

    [Fact]
    public void A_spliced_year_moves_for_the_reason_of_the_year_that_it_cites()
    {
        var plain = Reporting with { Production = [Made(2019, 100, "primary"), .. Primary.Production] };
        var spliced = plain with { Settings = new() { TimeSeries = new() { Splice = true } } };
        Causes("method", plain, spliced);
        Causes("plant report", spliced, spliced with { Releases = [Released("north", 2020, Pollutant.Pb, 3)] });
    }

    private static Project Making(params ProductionRecord[] rows) => new() { Production = rows };

    private static Project Own(Project project, Pollutant pollutant, double gramsPerTonne, string technology = null) =>
        project with
        {
            Factors = [new(pollutant, FactorValue.FromGramsPerTonne(gramsPerTonne), technology)],
        };

    /// <summary>Every changed cell has these causes, whichever version is the old one.</summary>
    private static void Causes(string expected, Project one, Project other, Pollutant only = null)
    {
        var (a, b) = (InventoryVersion.Of(one.Compile()), InventoryVersion.Of(other.Compile()));
        var changes = a.ChangesSince(b)
            .Concat(b.ChangesSince(a))
            .Where(change => only is null || change.Pollutant == only)
            .ToList();
        Assert.NotEmpty(changes);
        Assert.All(changes, change =>
            Assert.Equal($"{change.Pollutant}: {expected}", $"{change.Pollutant}: {change.CauseText}")
        );
    }
}
