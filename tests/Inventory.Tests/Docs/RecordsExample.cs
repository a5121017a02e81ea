using Inventory;
using Inventory.Formats.Projects;
using Inventory.Formats.Results;
using Inventory.Tests.Support;
using Inventory.Tiers;
using Microsoft.Extensions.DependencyInjection;

// The examples of docs/library.md stand outside the Inventory namespace, so that they need the usings that a user needs.
namespace LibraryExamples;

public sealed class RecordsExample
{
    [Fact]
    public void Records_in_memory_compile()
    {
        using var services = new ServiceCollection().AddInventory().AddGuidebookTiers().BuildServiceProvider();
        var compiler = services.GetRequiredService<InventoryCompiler>();
        var project = new Project
        {
            Production = [new(2024, Mass.FromKilotonnes(200), Technologies.Primary)],
            Facilities = [new("north", 2024, Technologies.Primary, Mass.FromKilotonnes(150))],
            Releases = [new("north", 2024, Pollutant.Pb, Mass.FromKilograms(1400))],
        };

        var text = compiler
            .Compile(project)
            .Match(
                inventory => inventory[2024, Pollutant.Pb].Explain(), // Pb 2024: 2.2 t (Tier 3), and its derivation
                errors => errors.ToString()
            );

        Assert.StartsWith("Pb 2024: 2.2 t (Tier 3)\n", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_folder_is_read_and_compiled()
    {
        var (compiler, folder) = (Engine.Compiler, Repository.Path("facility-data/romania"));

        var csv = ProjectReader
            .Read(folder)
            .Match(project => compiler.Compile(project), errors => errors)
            .Match(inventory => InventoryCsv.Emissions(inventory.ToPublic()), errors => errors.ToString());

        Assert.Equal(Tool.Run("compile", folder, "--public", "--format", "csv").Output, csv);
    }
}
