using Inventory.Formats.Projects;
using Inventory.Formats.Results;
using Inventory.Tests.Support;

namespace LibraryExamples;

public sealed class RecordsExample
{
    [Fact]
    public void A_folder_is_read_and_compiled()
    {
        var compiler = Engine.Compiler;
        var folder = Repository.Path("facility-data/romania");

        var csv = ProjectReader
            .Read(folder)
            .Match(project => compiler.Compile(project), errors => errors)
            .Match(inventory => InventoryCsv.Emissions(inventory.ToPublic()), errors => errors.ToString());

        Assert.Equal(Tool.Run("compile", folder, "--public", "--format", "csv").Output, csv);
    }
}
