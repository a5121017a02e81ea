using Inventory.Compilation;
using Inventory.Tables.Files;
using OneOf;

namespace Inventory.Formats.Projects;

/// <summary>Reads a project from its files.</summary>
public static class ProjectReader
{
    /// <summary>The project's records and settings, or every fault in its files.</summary>
    /// <param name="path">A project folder, a workbook that holds a whole project, or a lone production file.</param>
    public static OneOf<Project, InputErrors> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var log = new Diagnostics();
        var project = Read(ProjectFolder.Open(InputFile.At(path), log), log);
        return log.Errors.Count > 0 ? log.ToErrors() : project;
    }

    /// <summary>The rows that could be read, with the log's findings. The log has the faults of the others.</summary>
    internal static Project Read(ProjectFolder folder, Diagnostics log)
    {
        folder.RequireProduction(log);
        var records = new ProjectRecords(folder.Settings, log);
        foreach (var table in ProjectTable.OfInventory)
        {
            records.Read(folder, table);
        }

        records.Registers.ReportMissing(log);
        Copies.Report(folder, records);
        foreach (var name in records.Production.Count == 0 ? records.TablesOfOtherMetals : [])
        {
            log.Error(
                new Source(name),
                MetalScope.Metal.Name,
                "Every row is of another metal than copper. Give the table of copper production."
            );
        }

        var national = NationalWorkbook.Read(folder, log);
        return records.ToProject() with { National = national, Findings = [.. log.Findings] };
    }
}
