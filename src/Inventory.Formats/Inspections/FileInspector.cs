using Inventory.Compilation;
using Inventory.Formats.OutputFolders;
using Inventory.Formats.Projects;
using Inventory.Formats.Settings;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;

namespace Inventory.Formats.Inspections;

/// <summary>Reads a file as a project would, keeping a record, and goes on where a project would be refused.</summary>
internal static class FileInspector
{
    /// <summary>How many folders above a file its project's settings are looked for.</summary>
    private const int FoldersUp = 3;

    /// <summary>Each table that the file is in its project, or else the one that it looks like.</summary>
    /// <param name="file">The file. Anything that is declared about it goes before what its project declares.</param>
    /// <param name="asked">The table that the user names, if any.</param>
    /// <exception cref="RefusedFileException">The file cannot be opened.</exception>
    public static List<InspectedTable> Inspect(InputFile file, ProjectTable? asked)
    {
        file.Open().Dispose();
        var project = ProjectOf(file);
        var known = project
            ?.Tables.Where(its => RealPaths.AreSame(its.File.Path, file.Path) && (asked is null || its.Table == asked))
            .ToList()
            ?? [];
        if (known.Count > 0 && file.Declared.Source is null && file.Options.Sheet is null)
        {
            return known.ConvertAll(its =>
                Read(
                    its.Table,
                    its.File.Declared.Source is { } source ? $"it is declared in {source}" : "it has that name",
                    its.File,
                    project
                )
            );
        }

        var (table, reason) = asked is null ? Guess(file, Records(project)) : (asked, "--table names it");
        var form = file.Declared.Source is null ? DeclaredIn.SettingsFile : DeclaredIn.Options;
        var name =
            project is null || ProjectWorkbook.Is(file)
                ? file.Name
                : Path.GetRelativePath(project.Path, file.Path).Replace('\\', '/');
        return
        [
            Read(
                table,
                reason,
                file with
                {
                    Name = name,
                    Declared = file.Declared with { Form = form, Table = table.Name },
                },
                project
            ),
        ];
    }

    private static ProjectFolder? ProjectOf(InputFile file)
    {
        var place = new InputFile(file.Path, file.Name) { Options = file.Options };
        if (ProjectWorkbook.Is(place))
        {
            return ProjectFolder.Open(place, new Diagnostics());
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(file.Path));
        for (var up = 0; up <= FoldersUp && folder is not null; up++, folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(Path.Combine(folder, SettingsFile.Name)))
            {
                return ProjectFolder.Open(place with { Path = folder }, new Diagnostics());
            }
        }

        return null;
    }

    private static (ProjectTable, string) Guess(InputFile file, ProjectRecords records)
    {
        if (ProjectTable.Named(Path.GetFileNameWithoutExtension(file.Name)) is { } named)
        {
            return (named, "it has that name");
        }

        return ProjectTable.BestFor(file, records) switch
        {
            var (table, reading)
                when table == ProjectTable.Factors
                    && reading.Header.Across.Exists(heading => MassText.IsMeantAsMass(heading.Remark ?? "")) => (
                ProjectTable.Releases,
                "it has masses under the names of pollutants"
            ),
            var (table, reading) when reading.IsComplete => (table, "its headings fit that table best"),
            var (table, reading) when reading.Header.Columns.Count > 1 => (
                table,
                "its headings come nearest to that table; --table names another"
            ),
            _ => (ProjectTable.Production, "its headings fit no table; --table names another"),
        };
    }

    // The project's own factors and devices say which technologies and devices a row may name.
    private static ProjectRecords Records(ProjectFolder? project)
    {
        var records = new ProjectRecords(project?.Settings ?? new FolderSettings(), new Diagnostics());
        return project is null
            ? records
            : records.Read(project, ProjectTable.Factors).Read(project, ProjectTable.Devices);
    }

    private static InspectedTable Read(ProjectTable table, string reason, InputFile file, ProjectFolder? project)
    {
        var record = new Inspection();
        var records = new ProjectRecords(project?.Settings ?? new FolderSettings(), new Diagnostics());
        if (table != ProjectTable.Factors && table != ProjectTable.Devices)
        {
            var definitions = Records(project);
            records.Factors.AddRange(definitions.Factors);
            records.Devices.AddRange(definitions.Devices);
        }

        table.Read(file with { Inspection = record }, records);
        var reading = ReadingSearch.TryFind(file with { Inspection = new Inspection() }, table.Layouts(records));
        if (reading is not null)
        {
            UnknownColumns.Settle(reading);
        }

        return new InspectedTable(table, reason, file, record, records.Log, records.ToProject()) { Reading = reading };
    }
}
