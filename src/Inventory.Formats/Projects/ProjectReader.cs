using Inventory.Compilation;
using Inventory.Tables.Files;
using OneOf;

namespace Inventory.Formats.Projects;

/// <summary>Reads a project from its files.</summary>
public static class ProjectReader
{
    /// <summary>The project's records and settings, or every fault in its files.</summary>
    /// <param name="path">A project folder, or a lone production file.</param>
    public static OneOf<Project, InputErrors> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var log = new Diagnostics();
        var project = Read(ProjectFolder.Open(path, new ReadOptions(), log), log);
        return log.Errors.Count > 0 ? log.ToErrors() : project;
    }

    /// <summary>The rows that could be read, with the log's findings. The log has the faults of the others.</summary>
    internal static Project Read(ProjectFolder folder, Diagnostics log)
    {
        List<T> Rows<T>(string table, Func<InputFile, Diagnostics, List<T>> read) =>
            folder.Find(table) is { } file ? read(file, log) : [];

        var factors = new FactorsTable(log);
        foreach (var file in folder.FindAll("factors"))
        {
            factors.Read(file);
        }

        var technologies = new CommonColumns(factors.Own.Select(factor => factor.Technology));
        var production = Rows("production", (file, _) =>
            ProductionTable.Read(file, technologies, folder.Settings.Project.Country, log)
        );
        var facilities = Rows("facilities", (file, _) => FacilitiesTable.Read(file, technologies, log));
        return new Project
        {
            Settings = folder.Settings.Project,
            Production = production,
            Facilities = facilities,
            Releases = ReleasesTable.Read(
                [.. folder.FindAll("releases")],
                folder.Settings.Columns,
                production,
                facilities,
                log
            ),
            ProcessSteps = Rows("process-steps", ProcessStepsTable.Read),
            Factors = factors.Own,
            Edition = factors.Edition,
            Devices = Rows("devices", DevicesTable.Read),
            Surrogate = Rows("surrogate", SurrogateTable.Read),
            National = NationalWorkbook.Read(folder, log),
            Findings = [.. log.Findings],
        };
    }
}
