using Inventory.Bat;
using Inventory.Compilation;
using Inventory.Formats.Projects;

namespace Inventory.Formats.Measurements;

/// <summary>Assesses a project's measurements, with its settings and its plants' technologies.</summary>
internal static class ProjectMeasurements
{
    public const string Table = "measurements";

    /// <summary>The assessment against <paramref name="levels"/>, or else the project's own choice. Null without such a table, or after errors in the log.</summary>
    public static BatAssessment? Assess(ProjectFolder folder, Diagnostics log, BatLevels? levels = null)
    {
        if (folder.Find(Table) is not { } file)
        {
            return null;
        }

        // Faults in the list of plants are for the compilation to tell.
        var plants = folder.Find("facilities") is { } list
            ? FacilitiesTable.Read(list, new CommonColumns([]), new Diagnostics())
            : [];
        return MeasurementReader.Assess(
            file,
            levels ?? (folder.Settings.BatLevels is { } id ? BatLevel.SetIds[id] : BatLevels.Eu2016),
            plants,
            log
        );
    }
}
