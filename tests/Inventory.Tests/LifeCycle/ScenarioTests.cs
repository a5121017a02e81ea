using CsCheck;
using Inventory.LifeCycle;
using static Inventory.Tests.LifeCycle.Flows;

namespace Inventory.Tests.LifeCycle;

public class ScenarioTests
{
    private static readonly MaterialFlow[] Diversion =
    [
        Flow("now", "copper-wire", Pathway.Landfilling, 1000),
        Flow("then", "Copper Wire", Pathway.Recycling, 1000),
    ];
    private static readonly GhgFactor[] Applicable =
    [
        .. GhgSource.Canada2005.Factors().Where(factor => factor.Value is not null),
    ];

    [Theory]
    [InlineData("warm-13", -5247)]
    [InlineData("epa-2005", -5659)]
    [InlineData("canada-2005", -4110)]
    public void Moving_a_thousand_tonnes_of_wire_from_landfill_to_recycling(string source, double difference)
    {
        var comparison = ScenarioComparison.Of(Diversion, GhgSource.Find(source)).AsT0;

        Assert.Equal([0, difference], comparison.Scenarios.Select(scenario => Math.Round(scenario.Difference.Tonnes)));
        Assert.Empty(comparison.Findings);
    }

    [Fact]
    public void Energy_is_compared_where_the_source_has_it()
    {
        Assert.Equal(
            -71_710,
            ScenarioComparison.Of(Diversion, GhgSource.Canada2005).AsT0.Scenarios[1].EnergyDifference.Value.Gigajoules,
            1e-6
        );
        Assert.All(ScenarioComparison.Of(Diversion, GhgSource.Warm13).AsT0.Scenarios, scenario =>
            Assert.Null(scenario.Energy)
        );
    }

    [Fact]
    public void A_pathway_without_an_energy_factor_leaves_the_energy_unknown()
    {
        var comparison = ScenarioComparison
            .Of(
                [Flow("a", "food-scraps", Pathway.Composting, 5), Flow("b", "food-scraps", Pathway.Landfilling, 5)],
                GhgSource.Canada2005
            )
            .AsT0;

        Assert.Equal(
            [(true, true), (false, true)],
            comparison.Scenarios.Select(scenario => (scenario.Energy is null, scenario.EnergyDifference is null))
        );
        Assert.Contains("no energy factor for composting", Assert.Single(comparison.Findings).Message);
    }

    [Fact]
    public void Masses_that_differ_raise_a_finding_even_where_the_totals_agree()
    {
        var findings = ScenarioComparison
            .Of([.. Diversion, Flow("swap", "steel-cans", Pathway.Recycling, 1000)], GhgSource.Warm13)
            .AsT0.Findings;

        Assert.Equal(("scenario-mass", Severity.Warning), (Assert.Single(findings).Check, findings[0].Severity));
        Assert.Contains(
            "0 t of copper-wire against 1,000 t and 1,000 t of steel-cans against 0 t",
            findings[0].Message
        );
    }

    [Fact]
    public void A_mass_without_a_factor_is_an_error_and_never_zero()
    {
        MaterialFlow[] flows =
        [
            Flow("a", "copper-wire", Pathway.Composting, 1),
            Flow("a", "copper-wire", Pathway.Composting, 0),
            Flow("a", "coper-wire", Pathway.Recycling, 1),
            Flow("a", "hdpe", Pathway.Recycling, 1),
            Flow("a", "aluminium cans", Pathway.AnaerobicDigestion, 1),
        ];

        Assert.Collection(
            ScenarioComparison.Of(flows, GhgSource.Warm13).AsT1.Errors,
            error => Assert.Contains("composting does not apply to copper-wire (NA)", error.Message),
            error => Assert.Contains("Did you mean 'copper-wire'?", error.Message),
            error => Assert.Contains("It is in canada-2005", error.Message),
            error => Assert.Contains("no factor for anaerobic-digestion", error.Message)
        );
    }

    [Fact]
    public void Only_a_factor_that_an_override_changes_leaves_its_published_value()
    {
        var comparison = ScenarioComparison
            .Of(
                Diversion,
                GhgSource.Canada2005,
                new GhgOverrides { Retention = Share(41), GasCollection = Fraction.FromPercent(50) }
            )
            .AsT0;

        Assert.Equal(10, comparison.Scenarios[0].Emissions.Tonnes, 1e-9);
        Assert.Equal(
            500 * GhgSource.Canada2005.Derived("copper-wire", Pathway.Recycling),
            comparison.Scenarios[1].Emissions.Tonnes,
            1e-9
        );
        Assert.Collection(
            comparison.Findings,
            finding => Assert.Contains("gas-collection changes none", finding.Message),
            finding =>
                Assert.Contains(
                    "-2.425 t CO2e/t is used in place of the published -4.1. Derived without your overrides it is -4.85",
                    finding.Message
                )
        );
    }

    [Fact]
    public void The_same_flows_in_another_order_and_in_halves_make_no_difference() =>
        Gen.Select(Gen.Int[0, Applicable.Length - 1].Select(index => Applicable[index]), Gen.Double[0.001, 1e6])
            .Array[1, 12]
            .Sample(
                rows =>
                {
                    var halves = rows.Concat(rows)
                        .Reverse()
                        .Select(row => Flow("b", row.Item1.Material, row.Item1.Pathway, row.Item2 / 2));
                    var comparison = ScenarioComparison
                        .Of(
                            [
                                .. rows.Select(row => Flow("a", row.Item1.Material, row.Item1.Pathway, row.Item2)),
                                .. halves,
                            ],
                            GhgSource.Canada2005
                        )
                        .AsT0;
                    Assert.Equal(0, comparison.Scenarios[1].Difference.Tonnes, 1e-6);
                    Assert.DoesNotContain(comparison.Findings, finding => finding.Check == "scenario-mass");
                },
                seed: "0000000000001",
                iter: 30,
                threads: 1
            );
}
