using Inventory.Tables;
using Inventory.Tests.Support;
using static Inventory.Pollutant;

namespace Inventory.Tests.Formats.Projects;

public class FactorDatabaseTests
{
    private const string MadeUp = """
        NFR,Sector,Table,Type,Technology,Fuel,Abatement,Region,Pollutant,Value,Unit,CI_lower,CI_upper,Reference
        9.Z,Made up,Table_1,Tier 1 Emission Factor,NA,NA,,NA,Smell,see text,"furlongs
        per hour",,,
        2.C.7.a,Copper production,Table_3-1,Tier 1 Emission Factor,NA,NA,,NA,Pb,30,g/Mg copper,10,90,Made up
        2.C.7.a,Copper production,Table_3-2,Tier 2 Emission Factor,Primary copper production,NA,,,Zn,7,g/Mg copper,1,9,Made up
        2.C.7.a,Copper production,Table_3-4,Tier 2 Abatement Efficiency,,NA,Wet ESP,,2.5 μm > particle,0.5,,0.4,0.6,Made up
        """;

    [Fact]
    public void An_export_takes_the_place_of_the_defaults_and_stays_tier_1()
    {
        var project = Files.Read(
            ("factors.csv", MadeUp),
            ("production.csv", "year,technology,production,unit\n2020,,100,kt\n2021,primary,100,kt\n")
        );

        var inventory = project.Compile();

        Assert.Equal("Pb 2020: 3 t (Tier 1)", inventory[2020, Pb].ToString());
        Engine.Close(0.7, inventory[2021, Zn].Number());
        Assert.Equal(
            (SizeClass.Fine, 0.5),
            (project.Edition.Efficiencies[0].Target.AsT1, project.Edition.Efficiencies[0].Efficiency.Ratio)
        );
        Assert.Contains("skipped 1 row of other sectors", project.Messages());
    }

    [Fact]
    public void An_export_without_copper_is_refused() =>
        Assert.Contains(
            "has no rows for copper (2C7a)",
            Files.Refusal(("factors.csv", MadeUp.Replace("2.C.7.a", "2.C.5", StringComparison.Ordinal)))
        );

    [ReferenceFact]
    public void The_real_export_gives_the_figures_of_the_built_in_tables()
    {
        using var folder = TempFolder.CopyOf(Repository.Case("tier2-abatement"));
        var builtIn = Tool.Run("compile", folder.Path, "--format", "csv").Exits(0).Output;
        File.Copy(ReferenceData.File("eea-factor-database.csv"), folder["factors.csv"]);

        var edition = folder.Read().Edition;

        Assert.Equal((39, 49), (edition.Factors.Count, edition.Efficiencies.Count));
        Assert.Equal(builtIn, Tool.Run("compile", folder.Path, "--format", "csv").Exits(0).Output);
    }
}
