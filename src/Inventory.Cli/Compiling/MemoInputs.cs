using Inventory.Compilation;
using Inventory.Formats.Projects;
using Inventory.LifeCycle;

namespace Inventory.Cli.Compiling;

/// <summary>A project's materials, and the source of life-cycle factors that its settings choose.</summary>
internal sealed record MemoInputs(GhgSource Source, IReadOnlyList<MaterialFlow> Materials)
{
    public static MemoInputs Read(ProjectFolder folder, Diagnostics log) =>
        new(
            folder.Settings.LifeCycleSource,
            new ProjectRecords(folder.Settings, log).Read(folder, ProjectTable.Materials).Materials
        );
}
