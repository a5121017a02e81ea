using Inventory.Tests.Support;
using static Inventory.Pollutant;

namespace Inventory.Tests.Formats.Registers;

public class RegisterTests
{
    private const string New = """
        countryName,reportingYear,EPRTRAnnexIMainActivity,FacilityInspireId,facilityName,Longitude,Latitude,TargetRelease,Pollutant,Releases
        Madeupia,2020,2(e)(i),NORTH,North Smelter,21.25,46.5,AIR,Lead and compounds (as Pb),1.234
        Madeupia,2020,2(e)(i),NORTH,North Smelter,21.25,46.5,AIR,Carbon dioxide (CO2),5000.0
        Madeupia,2020,2(e)(i),NORTH,North Smelter,21.25,46.5,AIR,Cadmium and compounds (as Cd),
        Madeupia,2010,2(e)(i),NORTH,Old Name,21.0,46.0,AIR,Lead and compounds (as Pb),900.0
        Madeupia,2020,7(a)(i),FARM,Egg Farm,20.0,45.0,AIR,Ammonia (NH3),not a number
        """;

    private static readonly (string, string) Listed = ("facilities.csv", Files.Facilities);

    [Theory]
    [InlineData(New)]
    [InlineData(
        "Unnamed: 0\tFacilityInspireID\tPollutant\tEmissions\tYear\tAir\tWater\n0\tnorth\tLead and compounds (as Pb)\t1.234\t2020\t1\t0\n1\tnorth\tLead and compounds (as Pb)\t7.0\t2020\t0\t1\n"
    )]
    [InlineData(
        "Facility_INSPIRE_ID;reportingYear;pollutantCode;pollutantName;medium;totalPollutantQuantityKg;AccidentalPollutantQuantityKG;facilityId\nurn:x;2020;PBANDCOMPOUNDS;Lead;AIR;1.234;1.0;north\nurn:x;2020;PBANDCOMPOUNDS;Lead;WATER;7.0;0.0;north\n"
    )]
    [InlineData("FacilityInspireId,Pollutant,2019,2020\nnorth,Lead and compounds (as Pb),,1.234\n")]
    public void Each_layout_gives_the_listed_plants_releases_to_air_in_kilograms(string export)
    {
        var release = Assert.Single(Files.Read(Listed, ("releases.csv", export)).Releases);

        Assert.Equal((2020, Pb, 1234.0), (release.Year, release.Pollutant, release.Amount.Grams));
    }

    [Fact]
    public void Every_other_row_is_counted()
    {
        var messages = Files.Read(Listed, ("releases.csv", New)).Messages();

        Assert.All(
            [
                "1 row of plants that the facilities table does not list",
                "1 row of years that",
                "1 row of pollutants that Annex I",
                "1 row whose release is empty",
                "also report 'Carbon dioxide (CO2)'",
            ],
            part => Assert.Contains(part, messages)
        );
    }

    [Theory]
    [InlineData("nort,2020,primary,")]
    [InlineData("XC.123,2020,primary,north smelter")]
    public void A_listed_plant_that_the_export_lacks_gets_near_matches(string row) =>
        Assert.Contains(
            "is not in releases.csv. Did you mean 'NORTH' (North Smelter)?",
            Files.Read(("facilities.csv", $"facility,year,technology,name\n{row}\n"), ("releases.csv", New)).Messages()
        );

    [Fact]
    public void A_shifted_row_of_a_listed_plant_is_refused_and_not_lost() =>
        Assert.Contains(
            "row 7: The row has more fields",
            Files.Refusal(
                Listed,
                (
                    "releases.csv",
                    New
                        + "\nMadeupia, Republic of,2020,2(e)(i),NORTH,North Smelter,21.25,46.5,AIR,Zinc and compounds (as Zn),300.0"
                )
            )
        );

    [Theory]
    [InlineData("year = \"Jahr\"\nunit = \"Einheit\"")]
    [InlineData("year = 2020\nunit = \"t\"")]
    public void A_setting_maps_any_other_register(string more)
    {
        var settings =
            $"[columns]\nfacility = \"Kennung\"\npollutant = \"Stoff\"\namount = \"Fracht\"\nmedium = \"Weg\"\nair = \"Luft\"\n{more}";
        var export =
            "Kennung;Jahr;Stoff;Weg;Fracht;Einheit\nnorth;2020;Pb;Luft;1,5;t\nnorth;2020;Pb;Wasser;9;t\nsouth;2020;Pb;Luft;2;t\n";

        Assert.Equal(
            1.5,
            Assert
                .Single(Files.Read(Listed, ("releases-de.csv", export), ("inventory.toml", settings)).Releases)
                .Amount.Tonnes
        );
    }

    [Fact]
    public void The_list_of_plants_starts_a_facilities_table()
    {
        using var folder = Files.Folder(("releases.csv", New));

        var plant = Assert.Single(Tool.Run("plants", folder["releases.csv"], "--format", "csv").Exits(0).Rows);
        folder.With(
            "facilities.csv",
            Tool.Run("plants", folder["releases.csv"], "--facilities", "--format", "csv").Exits(0).Output
        );

        Assert.Equal(
            ["NORTH", "North Smelter", "21.25", "46.5", "Madeupia", "", "2(e)(i)", "2010, 2020", ""],
            plant.Values
        );
        Assert.Equal(
            [(2010, new Location(21.25, 46.5)), (2020, new Location(21.25, 46.5))],
            folder.Read().Facilities.Select(row => (row.Year, row.Location))
        );
    }

    [ReferenceFact]
    public void The_Nordic_export_gives_Swedens_figures()
    {
        var inventory = Compile("prtr-eea-nordics.csv", "SE.CAED/10023940.Facility", 2019, 135_900);

        Assert.All([(SOx, 3.22), (Pb, 2.45), (Zn, 4.68), (PCDDF, 0.3)], cell =>
            AssertReported(inventory[2019, cell.Item1], cell.Item2)
        );
        Assert.All([(Cr, 135_900 * 21e-6), (Ni, 135_900 * 19e-6), (PM10, 135_900 * 260e-9)], cell =>
            Engine.Close(cell.Item2, inventory[2019, cell.Item1].Number())
        );
        Assert.Equal(NOx, Assert.Single(inventory.Found("set-aside")).Pollutant);
        Assert.Equal([Cr, Ni], inventory.Found("below-threshold").Select(finding => finding.Pollutant));
    }

    [ReferenceTheory]
    [InlineData("0000001152")]
    [InlineData("http://paikkatiedot.fi/so/1002031/pf/ProductionFacility/0000001152.ProductionFacility")]
    public void The_Finnish_export_gives_Harjavaltas_releases_to_air(string id)
    {
        var inventory = Compile("prtr-finland.csv", id, 2022, 100_000);

        AssertReported(inventory[2022, SOx], 2.33);
        AssertReported(inventory[2022, Pb], 0.25);
        Assert.Contains(inventory.Findings, finding =>
            finding.Message.Contains("of releases to water", StringComparison.Ordinal)
        );
    }

    [ReferenceFact]
    public void The_old_Austrian_export_gives_Brixleggs_copper() =>
        AssertReported(
            Compile("prtr-eea-austria.csv", "AT.CAED/9008390973523.FACILITY", 2007, 100_000)[2007, Cu],
            0.38
        );

    [ReferenceFact]
    public void The_Nordic_exports_non_ferrous_plants_include_the_copper_smelter()
    {
        var plants = Tool.Run("plants", ReferenceData.File("prtr-eea-nordics.csv"), "--format", "csv").Exits(0).Rows;

        Assert.All(plants, plant => Assert.StartsWith("2(e)", plant["activity"]));
        Assert.StartsWith(
            "64.6",
            Assert.Single(plants, plant => plant["facility"] == "SE.CAED/10023940.Facility")["latitude"]
        );
    }

    private static void AssertReported(Cell cell, double expected)
    {
        Engine.Close(expected, cell.Number());
        Assert.Equal(Tier.Three, cell.Tier);
    }

    private static CompiledInventory Compile(string export, string plant, int year, int tonnes)
    {
        using var folder = Files.Folder(
            ("production.csv", $"year,technology,production,unit\n{year},primary,{tonnes},t\n"),
            ("facilities.csv", $"facility,year,technology,production,unit\n{plant},{year},primary,{tonnes},t\n")
        );
        File.Copy(ReferenceData.File(export), folder["releases.csv"]);
        return folder.Read().Compile();
    }
}
