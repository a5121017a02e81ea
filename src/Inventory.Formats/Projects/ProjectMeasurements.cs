using Inventory.Bat;
using Inventory.Compilation;
using Inventory.Formats.Measurements;

namespace Inventory.Formats.Projects;

/// <summary>Assesses a project's measurements, with its settings and its plants' technologies.</summary>
internal static class ProjectMeasurements
{
    /// <summary>
    /// The assessment against <paramref name="levels"/>, or else the project's own choice. Null without such a table,
    /// or after errors in the log.
    /// </summary>
    public static BatAssessment? Assess(ProjectFolder folder, Diagnostics log, BatLevels? levels = null)
    {
        var files = folder.Files(ProjectTable.Measurements);
        if (files.Count == 0)
        {
            return null;
        }

        // The compilation reports the faults in the list of plants, so they are dropped here.
        var plants = new ProjectRecords(folder.Settings, new Diagnostics())
            .Read(folder, ProjectTable.Facilities)
            .Facilities;
        var projectLevels = folder.Settings.BatLevels is { } id ? BatLevel.SetIds[id] : BatLevels.Eu2016;
        return MeasurementReader.Assess(files, levels ?? projectLevels, plants, log);
    }
}
