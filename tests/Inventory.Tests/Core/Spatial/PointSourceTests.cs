using Inventory.Spatial;
using Inventory.Tests.Support;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Spatial;

public sealed class PointSourceTests
{
    // At 100 t of copper no estimate comes near a threshold.
    private static readonly FacilityRecord Small = Listed("a", 2020, 0.1) with
    {
        Location = new(10.03496985, 53.5185),
        StackHeight = Height.FromMetres(120),
    };

    [Theory]
    [InlineData("Pb", 0.2, false)]
    [InlineData("Pb", 0.201, true)]
    [InlineData("NOx", 101, true)]
    [InlineData("Zn", 50, false)]
    public void A_site_is_listed_above_a_threshold_of_one_of_the_annexs_pollutants(
        string pollutant,
        double tonnes,
        bool isListed
    ) => Assert.Equal(isListed, Sources([Small], Released("a", 2020, Pollutant.Find(pollutant), tonnes)).Rows.Any());

    [Fact]
    public void The_threshold_and_the_figures_are_the_whole_sites()
    {
        var source = Assert.Single(
            Sources(
                [Small with { Share = Fraction.FromPercent(10) }],
                Released("a", 2020, Pollutant.Pb, 0.3),
                Released("a", 2020, Pollutant.PM10, 2.6)
            ).Rows
        );

        Assert.Equal((3, new Location(10.035, 53.519)), (source.HeightClass, source.Location));
        Assert.Equal(
            ["0.3 t", "2.6 t", "2 t", "NE"],
            new[] { Pollutant.Pb, Pollutant.PM10, Pollutant.PM25, Pollutant.NOx }.Select(pollutant =>
                Of(source, pollutant)
            )
        );
    }

    [Fact]
    public void A_plant_without_reports_is_listed_by_its_estimate() =>
        Assert.Equal(
            "1.6 t",
            Of(Assert.Single(Sources([Small with { Production = Mass.FromKilotonnes(100) }]).Rows), Pollutant.Pb)
        );

    [Fact]
    public void What_copper_includes_elsewhere_is_not_estimated_for_the_site()
    {
        var project = new Project
        {
            Production = [Made(2020, 100)],
            Facilities = [Small with { Production = Mass.FromKilotonnes(100) }],
            Factors = [new(Pollutant.NOx, NotationKey.IE), new(Pollutant.NH3, NotationKey.NA)],
        };

        var source = Assert.Single(new PointSources(project.Compile().Years[0]).Rows);

        Assert.Equal(("NE", "NA"), (Of(source, Pollutant.NOx), Of(source, Pollutant.NH3)));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(44.9, 1)]
    [InlineData(45, 2)]
    [InlineData(100, 3)]
    [InlineData(150, 4)]
    [InlineData(199, 4)]
    [InlineData(200, 5)]
    public void A_height_class_starts_at_its_bound(double metres, int expected) =>
        Assert.Equal(
            expected,
            Sources([Small with { StackHeight = Height.FromMetres(metres) }], Released("a", 2020, Pollutant.Pb, 1))
                .Rows[0]
                .HeightClass
        );

    [Fact]
    public void Plants_at_one_place_are_one_site_with_a_row_for_each_height_class()
    {
        FacilityRecord[] plants =
        [
            Small with
            {
                Name = "Works",
            },
            Small with
            {
                Facility = "b",
                Location = new(10.0351, 53.5186),
            },
            Small with
            {
                Facility = "c",
                StackHeight = Height.FromMetres(30),
            },
        ];

        var rows = Sources(
            plants,
            [.. plants.Select(plant => Released(plant.Facility, 2020, Pollutant.Pb, 0.08))]
        ).Rows;

        Assert.Equal(
            [("Works", 1, "c", "0.08 t"), ("Works", 3, "ab", "0.16 t")],
            rows.Select(row => (row.Name, row.HeightClass.Value, string.Concat(row.Facilities), Of(row, Pollutant.Pb)))
        );
    }

    [Fact]
    public void A_missing_place_or_height_is_left_blank_with_a_warning()
    {
        var sources = Sources(
            [Small with { Location = null, StackHeight = null }],
            Released("a", 2020, Pollutant.Pb, 1)
        );

        Assert.True(sources.Rows is [{ Location: null, HeightClass: null }]);
        Assert.Equal(
            ["plant-location", "stack-height"],
            sources.Findings.Where(finding => finding.IsOpenWarning).Select(finding => finding.Check)
        );
    }

    [Fact]
    public void In_public_an_estimate_from_confidential_production_is_C_and_lists_no_plant()
    {
        var large = Small with { Production = Mass.FromKilotonnes(100), Confidential = true };
        var project = new Project
        {
            Production = [Made(2020, 300)],
            Facilities = [large, large with { Facility = "b", Location = new(1, 1) }],
            Releases = [Released("a", 2020, Pollutant.Pb, 1)],
        };

        var source = Assert.Single(new PointSources(project.Compile().ToPublic().Years[0]).Rows);

        Assert.Equal(("1 t", "C"), (Of(source, Pollutant.Pb), Of(source, Pollutant.SOx)));
    }

    [Theory]
    [InlineData("Rönnskärsverken (Boliden)", "Ronnskarsverken Boliden")]
    [InlineData("Huta Miedzi \"Głogów\"\tI/II", "Huta Miedzi Glogow I II")]
    [InlineData("Straße & Søn, S.A.", "Strasse and Son, S.A.")]
    [InlineData("Медь ЖЕЗ", "Med ZHEZ")]
    [InlineData("Mu\u0308ller", "Muller")]
    [InlineData("=cmd|' /C x'!A0", "cmd C x A0")]
    [InlineData("銅", "SE.CAED 1")]
    [InlineData(null, "SE.CAED 1")]
    public void A_name_keeps_to_the_templates_characters(string? name, string expected) =>
        Assert.Equal([expected], PointSourceNames.For([(name, "SE.CAED/1")]));

    [Fact]
    public void Names_are_unique() =>
        Assert.Equal(
            ["Works, a 1 2", "works, a 1 3", "Works, a 1", "Other"],
            PointSourceNames.For([("Works", "a-1"), ("works", "a/1"), ("Works, a 1", "b"), ("Other", "c")])
        );

    private static string Of(PointSource source, Pollutant pollutant) =>
        source.Emissions[PointSources.Pollutants.ToList().IndexOf(pollutant)].Value.ToString();

    private static PointSources Sources(FacilityRecord[] plants, params ReleaseRecord[] releases) =>
        new(
            new Project
            {
                Production = [Made(2020, 200, "primary")],
                Facilities = plants,
                Releases = releases,
            }
                .Compile()
                .Years[0]
        );
}
