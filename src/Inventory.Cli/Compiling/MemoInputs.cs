using Inventory.Compilation;
using Inventory.Formats.LifeCycle;
using Inventory.Formats.Projects;
using Inventory.LifeCycle;

namespace Inventory.Cli.Compiling;

/// <summary>A project's materials, and the source of life-cycle factors that its settings choose.</summary>
internal sealed record MemoInputs(GhgSource Source, IReadOnlyList<MaterialFlow> Materials)
{
    public static MemoInputs Read(ProjectFolder folder, Diagnostics log)
    {
        var source = GhgSource.Find(folder.Settings.GhgSource ?? "") ?? GhgSource.Warm13;
        return new MemoInputs(
            source,
            folder.Find("materials") is { } file ? MaterialsReader.Read(file, source, log) : []
        );
    }
}
