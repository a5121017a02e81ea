using Inventory;
using Inventory.Formats.Projects;
using Inventory.Formats.Results;
using Inventory.Tiers;
using Microsoft.Extensions.DependencyInjection;

namespace LibraryExamples;

public sealed class SubmissionTests
{
    private static readonly string Folder = Inventory.Tests.Support.Repository.Case("tier3-technology");

    [Fact]
    public async Task The_submission_has_not_changed()
    {
        using var services = new ServiceCollection().AddInventory().AddGuidebookTiers().BuildServiceProvider();
        var compiler = services.GetRequiredService<InventoryCompiler>();
        var result = ProjectReader.Read(Folder).Match(project => compiler.Compile(project), errors => errors);

        Assert.True(result.IsT0, result.Value.ToString());
        await Verify(InventoryCsv.Emissions(result.AsT0), extension: "csv");
    }
}
