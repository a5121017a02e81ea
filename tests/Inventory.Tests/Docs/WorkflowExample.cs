using Inventory;
using Inventory.Tests.Support;
using Inventory.Tiers;
using Inventory.Workflow;
using Microsoft.Extensions.DependencyInjection;

// The examples of docs/library.md stand outside the Inventory namespace, so that they need the usings that a user needs.
namespace LibraryExamples;

public sealed class WorkflowExample : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly SubmissionBuilder builder = Engine.Builder;
    private readonly string path = Repository.Path("facility-data/romania");

    public void Dispose() => temp.Dispose();

    [Fact]
    public void One_call_builds_and_one_writes_what_the_tool_writes()
    {
        var folder = temp["library"];

        using var services = new ServiceCollection()
            .AddInventory()
            .AddGuidebookTiers()
            .AddSubmissionBuilder()
            .BuildServiceProvider();
        var builder = services.GetRequiredService<SubmissionBuilder>();

        var result = builder.Build(path, new SubmissionOptions());
        result.Switch(package => package.WriteTo(folder), errors => Console.Error.WriteLine(errors));

        Tool.Run("compile", path, "--out", temp["tool"]).Exits(0);
        Assert.Equal(Files.State(temp["tool"]), Files.State(folder));
    }

    [Fact]
    public void Records_in_memory_are_built()
    {
        var project = new Project
        {
            Production = [new(2024, Mass.FromKilotonnes(200), Technologies.Primary)],
            Facilities = [new("north", 2024, Technologies.Primary, Mass.FromKilotonnes(150))],
            Releases = [new("north", 2024, Pollutant.Pb, Mass.FromKilograms(1400))],
        };

        var text = builder
            .Build(project)
            .Match(
                package => package.Inventory[2024, Pollutant.Pb].Explain(), // Pb 2024: 2.2 t (Tier 3), and its derivation
                errors => errors.ToString()
            );

        Assert.StartsWith("Pb 2024: 2.2 t (Tier 3)\n", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_project_is_changed_between_reading_and_building()
    {
        var inputs = builder.Read(path).AsT0;
        var nextYear = new ProductionRecord(2030, Mass.FromKilotonnes(10), Technologies.Primary);
        var project = inputs.Project with { Production = [.. inputs.Project.Production, nextYear] };
        var result = builder.Build(inputs with { Project = project });

        result.AsT0.Inventory[2030, Pollutant.Pb].Is(0.16, Tier.Two);
    }

    [Fact]
    public void A_check_lists_what_would_differ()
    {
        var folder = temp["stored"];
        builder.Build(path).AsT0.WriteTo(folder);

        var package = builder.Build(path, new SubmissionOptions { HighestTier = Tier.One }).AsT0;
        var differences = package.CompareWith(folder).AsT0;
        var lead = differences.First(difference => difference is { Sheet: "1990", Item: "2C7a Pb" });

        // 28 kt × 16 g/t + 25 kt × 24 g/t at Tier 2, and 53 kt × 19 g/t at Tier 1
        Assert.Equal(("annex-i.xlsx", "1.048", "1.007"), (lead.File, lead.Old, lead.New));
    }
}
