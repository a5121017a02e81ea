using Inventory.Formats.OutputFolders;
using Inventory.Tests.Support;
using static Inventory.Tests.Support.TableWorkbook;

namespace Inventory.Tests.Formats.Projects;

public class ProjectWorkbookTests
{
    private static readonly Page Production = new(
        "Production",
        Cells("year,technology,production,unit\n2019,primary,30,kt\n2020,primary,100,kt")
    );
    private static readonly Page Plants = new("Plants", Cells(Files.Facilities));
    private static readonly Page Reports = new(
        "Plant reports",
        Cells("facility,year,pollutant,amount,unit\nnorth,2020,Pb,900,kg")
    );

    [Fact]
    public void The_example_gives_the_same_figures_as_one_workbook()
    {
        var pages = Directory
            .GetFiles(Repository.Case("tier3-implied"), "*.csv")
            .Select(file => new Page(Path.GetFileNameWithoutExtension(file), Cells(File.ReadAllText(file))));
        using var folder = new TempFolder().With(
            "copper.xlsx",
            Of([.. pages, new Page("settings", Cells("setting,value\ntier3.remainder,implied"))])
        );

        Assert.Equal(
            Tool.Run("compile", Repository.Case("tier3-implied"), "--format", "csv").Output,
            Tool.Run("compile", folder["copper.xlsx"], "--format", "csv").Exits(0).Output
        );
    }

    [Fact]
    public void Settings_and_explanations_are_read_from_their_sheets()
    {
        object[][] settings =
        [
            ["Setting", "Value"],
            ["country", "NO"],
            ["date", new DateTime(2027, 2, 15)],
            ["tier3.complete", true],
            ["key_category", "Pb, Cd"],
            ["review.jump", new Percent(0.3)],
            ["review.level", 2],
            ["version", null],
            ["[time_series] interpolate", "yes"],
        ];
        object[][] explanations =
        [
            ["check", "explanation", "pollutants", "years"],
            ["jump", "Made up.", "Pb; Cd", "2019-2020"],
        ];

        var project = Read(
            Production,
            new Page("Settings", settings),
            new Page("explanations", explanations),
            new Page("Read me", Cells("Made up,2026"))
        );
        var its = project.Settings;

        Assert.Equal(
            ("NO", new DateOnly(2027, 2, 15), true, true, 2),
            (its.Country, its.Date, its.Tier3.Complete, its.TimeSeries.Interpolate, its.Review.Level)
        );
        Assert.Equal([Pollutant.Pb, Pollutant.Cd], its.KeyCategories);
        Engine.Close(30, its.Review.Jump.Percent);
        Assert.Equal(
            [Pollutant.Pb, Pollutant.Cd],
            project
                .Compile()
                .Found("jump")
                .Where(finding => finding.Explanation == "Made up.")
                .Select(finding => finding.Pollutant)
        );
        Assert.Equal("", project.Warnings());
    }

    [Fact]
    public void A_wrong_setting_is_refused_with_its_sheet_and_row()
    {
        using var folder = new TempFolder().With(
            "copper.xlsx",
            Of(Production, new Page("settings", Cells("setting,value\ncountry,AT\ntier3.compete,true")))
        );
        Assert.Contains(
            "copper.xlsx [settings], row 3: 'tier3.compete' is not a setting. Did you mean 'complete'?",
            Tool.Run("compile", folder["copper.xlsx"]).Exits(2).Error
        );
    }

    [Fact]
    public void A_source_is_declared_in_the_settings()
    {
        var settings = Cells(
            "setting,value\nsource.releases.sheet,Berichte\nsource.releases.columns.amount,Kamin; Diffus\nsource.releases.set.unit,kg\nsource.releases.names.pollutant.Blei,Pb\nsource.plants.ignore,owner"
        );
        var plants = new Page("plants", Cells("facility,year,technology,owner\nnorth,2020,primary,Made up"));

        var project = Read(
            Production,
            plants,
            new Page("Berichte", Cells("facility,year,pollutant,Kamin,Diffus\nnorth,2020,Blei,5,2")),
            new Page("settings", settings)
        );

        Assert.Equal(
            (7000, 1, ""),
            (Assert.Single(project.Releases).Amount.Grams, project.Facilities.Count, project.Warnings())
        );
    }

    [Fact]
    public void A_sheet_that_is_not_read_is_named()
    {
        var warnings = Read(
                Production,
                Plants,
                Reports with
                {
                    IsHidden = true,
                },
                new Page("factors", Cells("What,How much\nlead,5")),
                new Page("Scrap", Cells("a,b\n1,2"))
            )
            .Warnings();
        Assert.All(["'Plant reports' is not read", "'factors' is not read", "'Scrap' holds a table"], words =>
            Assert.Contains(words, warnings)
        );
    }

    [Fact]
    public void Every_command_that_takes_a_project_takes_a_workbook()
    {
        var stacks = new Page(
            "measurements",
            Cells("facility,process,pollutant,date,concentration,unit\nnorth,anode-furnace,dust,2020-03-01,3,mg/Nm3")
        );
        using var folder = new TempFolder().With("copper.xlsx", Of(Production, Plants, Reports, stacks));
        var path = folder["copper.xlsx"];

        Assert.Contains(
            "copper.xlsx [Plant reports], row 2",
            Tool.Run("explain", path, "--year", "2020", "--pollutant", "Pb").Exits(0).Output
        );
        Assert.Contains(Tool.Run("review", path, "--format", "csv").Exits(0).Rows, row =>
            row["check"] == "below-threshold"
        );
        Assert.Equal("within", Assert.Single(Tool.Run("bat", path, "--format", "csv").Exits(0).Rows)["verdict"]);
        Assert.Contains(
            "If copper.xlsx is the whole project, name that file",
            Tool.Run("compile", folder.Path).Exits(2).Error
        );

        Tool.Run("compile", path, "--out", folder["out"], "--draws", "1000").Exits(0);
        Assert.Equal(["copper.xlsx"], Manifest.Read(folder["out"]).Inputs.Select(input => input.Name));
    }

    private static Project Read(params Page[] pages)
    {
        using var folder = new TempFolder().With("copper.xlsx", Of(pages));
        return Files.ReadAt(folder["copper.xlsx"]);
    }
}
