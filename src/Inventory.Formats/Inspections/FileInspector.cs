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

    private const string ByName = "it has that name";

    /// <summary>Each table that the file is in its project, or else the one that it looks like.</summary>
    /// <param name="file">The file. Anything that is declared about it goes before what its project declares.</param>
    /// <param name="asked">The table that the user names, if any.</param>
    /// <param name="nfr">The category whose rows are shown, or null for the project's own.</param>
    /// <exception cref="RefusedFileException">The file cannot be opened.</exception>
    public static List<InspectedTable> Inspect(InputFile file, ProjectTable? asked, string? nfr = null)
    {
        file.Open().Dispose();
        var project = ProjectOf(file, nfr);
        var settings = project?.Settings ?? new FolderSettings().For(nfr);
        var isDeclaredByOptions = file.Declared.Source is not null || file.Options.Sheet is not null;
        if (!isDeclaredByOptions && TablesIn(file, project, asked) is [_, ..] known)
        {
            return known.ConvertAll(its => Read(its.Table, WhyInProject(its.File), its.File, project, settings));
        }

        var (table, reason) = asked is null ? Guess(file, ReadDefinitions(project)) : (asked, "--table names it");
        var form = file.Declared.Source is null ? DeclaredIn.SettingsFile : DeclaredIn.Options;
        var declared = file.Declared with { Form = form, Table = table.Name };
        return
        [
            Read(
                table,
                reason,
                file with
                {
                    Name = NameInProject(file, project),
                    Declared = declared,
                },
                project,
                settings
            ),
        ];
    }

    /// <summary>The project that a file is or lies in, or null. Its faults are not the inspection's to tell.</summary>
    private static ProjectFolder? ProjectOf(InputFile file, string? nfr)
    {
        var place = new InputFile(file.Path, file.Name) { Options = file.Options };
        if (ProjectWorkbook.Is(place))
        {
            return ProjectFolder.Open(place, new Diagnostics(), nfr);
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(file.Path));
        for (var up = 0; up <= FoldersUp && folder is not null; up++)
        {
            if (File.Exists(Path.Combine(folder, SettingsFile.Name)))
            {
                return ProjectFolder.Open(place with { Path = folder }, new Diagnostics(), nfr);
            }

            folder = Path.GetDirectoryName(folder);
        }

        return null;
    }

    private static List<TableFile> TablesIn(InputFile file, ProjectFolder? project, ProjectTable? asked)
    {
        var inFile = (project?.Tables ?? []).Where(its => RealPaths.AreSame(its.File.Path, file.Path));
        return [.. inFile.Where(its => asked is null || its.Table == asked)];
    }

    private static string WhyInProject(InputFile file) =>
        file.Declared.Source is { } source ? $"it is declared in {source}" : ByName;

    /// <summary>What a <c>[[source]]</c> would call the file.</summary>
    private static string NameInProject(InputFile file, ProjectFolder? project)
    {
        if (project is null || ProjectWorkbook.Is(file))
        {
            return file.Name;
        }

        return Path.GetRelativePath(project.Path, file.Path).Replace('\\', '/');
    }

    private static (ProjectTable Table, string Reason) Guess(InputFile file, ProjectRecords records)
    {
        if (ProjectTable.Named(Path.GetFileNameWithoutExtension(file.Name)) is { } named)
        {
            return (named, ByName);
        }

        if (ProjectTable.BestFor(file, records) is var (table, reading))
        {
            if (table == ProjectTable.Factors && HasMassesAcross(reading))
            {
                return (ProjectTable.Releases, "it has masses under the names of pollutants");
            }

            if (reading.IsComplete)
            {
                return (table, "its headings fit that table best");
            }

            if (reading.Header.Columns.Count > 1)
            {
                return (table, "its headings come nearest to that table; --table names another");
            }
        }

        return (ProjectTable.Production, "its headings fit no table; --table names another");
    }

    private static bool HasMassesAcross(Reading reading) =>
        reading.Header.Across.Exists(heading => MassText.IsMeantAsMass(heading.Remark ?? ""));

    private static ProjectRecords EmptyRecords(ProjectFolder? project) =>
        new(project?.Settings ?? new FolderSettings(), new Diagnostics());

    // The project's own factors and devices say which technologies and devices a row may name.
    private static ProjectRecords ReadDefinitions(ProjectFolder? project)
    {
        var records = EmptyRecords(project);
        if (project is not null)
        {
            records.Read(project, ProjectTable.Factors);
            records.Read(project, ProjectTable.Devices);
        }

        return records;
    }

    private static InspectedTable Read(
        ProjectTable table,
        string reason,
        InputFile file,
        ProjectFolder? project,
        FolderSettings settings
    )
    {
        var records = new ProjectRecords(settings, new Diagnostics());
        if (table != ProjectTable.Factors && table != ProjectTable.Devices)
        {
            var definitions = ReadDefinitions(project);
            records.Factors.AddRange(definitions.Factors);
            records.Devices.AddRange(definitions.Devices);
        }

        var record = new Inspection();
        table.Read(file with { Inspection = record }, records);
        var reading = ReadingSearch.TryFind(file with { Inspection = new Inspection() }, table.Layouts(records));
        if (reading is not null)
        {
            UnknownColumns.Settle(reading);
        }

        return new InspectedTable(table, reason, file, record, records.Log, records.ToProject()) { Reading = reading };
    }
}
