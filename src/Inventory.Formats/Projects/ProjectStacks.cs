using Inventory.Bat;
using Inventory.Compilation;
using Inventory.Estimation;
using Inventory.Formats.Measurements;
using Inventory.Formats.SharedColumns;
using Inventory.Tables.Files;

namespace Inventory.Formats.Projects;

/// <summary>Reads what a project has about its stacks: measurements, permits, and the plants' yearly reports.</summary>
internal static class ProjectStacks
{
    /// <summary>Says why the stacks of another category are not checked.</summary>
    public static string OnlyForDefault(Category other) =>
        $"The BAT levels are for {Category.Default.Metal} only, so no stack is checked for {other}.";

    public static BatLevels LevelsOf(ProjectFolder folder) =>
        folder.Settings.BatLevels is { } id ? BatLevel.SetIds[id] : BatLevels.Eu2016;

    /// <summary>The assessment of a project, or null without measurements and permits, and after errors in the log.</summary>
    /// <param name="folder">The project.</param>
    /// <param name="levels">The set of levels.</param>
    /// <param name="permits">The files of permits.</param>
    /// <param name="log">Takes the errors.</param>
    public static BatAssessment? Assess(
        ProjectFolder folder,
        BatLevels levels,
        IReadOnlyList<InputFile> permits,
        Diagnostics log
    )
    {
        var measurements = folder.Files(ProjectTable.Measurements);
        if (measurements.Count + permits.Count == 0)
        {
            return null;
        }

        return StackFiles.Assess(measurements, permits, levels, ReadableFacilities(folder), log);
    }

    /// <summary>The plants with their reports, or none where the reports have nothing to be compared with.</summary>
    public static List<Plant> ReadPlants(ProjectFolder folder, BatAssessment? measured, Diagnostics log)
    {
        var hasVolumes = folder
            .Files(ProjectTable.Facilities)
            .Any(file => ProjectTable.Facilities.HasAny(file, folder.Settings, GasVolumeCells.Column));
        if (!hasVolumes && measured is not { Loads.Count: > 0 })
        {
            return [];
        }

        // Release 1.0.0 checked measurements without these tables, so their faults count only for yearly reports.
        var own = hasVolumes ? log : log.ForPart();
        var records = new ProjectRecords(folder.Settings, own)
            .Read(folder, ProjectTable.Facilities)
            .Read(folder, ProjectTable.Releases);
        records.Registers.ReportMissing(own);
        var category = Category.Default;
        var sites = new SiteList(CategoryRows.Of(records.ToProject(), category.Nfr, category.Nfr, own), own);
        var plants = new PlantList(category, production: [], sites, allocation: null, own);
        return own.Errors.Count == 0 ? [.. plants.All] : [];
    }

    // The compilation reports the faults in the list of plants, so they are dropped here.
    private static List<FacilityRecord> ReadableFacilities(ProjectFolder folder) =>
        new ProjectRecords(folder.Settings, new Diagnostics())
            .Read(folder, ProjectTable.Facilities)
            .Facilities.FindAll(row => Category.Of(row.Nfr).IsDefault);
}
