using Inventory.Compilation;
using Inventory.Formats.Settings;
using Inventory.Tables.Accounts;
using Inventory.Tables.Files;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>
/// Speaks up about what lies in a project's folder and is not read, where its name or its headings suggest that it was
/// meant to be.
/// </summary>
/// <param name="folder">The project, with the files that are read.</param>
/// <param name="names">All the names in its folder.</param>
/// <param name="log">For errors and findings.</param>
internal sealed class StrayFiles(ProjectFolder folder, IReadOnlyList<string> names, Diagnostics log)
{
    private static readonly string[] Refused =
    [
        ".ods",
        ".numbers",
        ".xlsb",
        ".json",
        ".zip",
        ".gz",
        ".tab",
        ".dat",
        "",
    ];
    private static readonly string[] Readable = [".csv", ".tsv", ".txt", ".xlsx", ".xls"];

    // An output folder may be the project's own.
    private static readonly string[] Expected =
    [
        "emissions",
        "trace",
        "findings",
        "uncertainty",
        "bat",
        "ghg",
        "recalculations",
        "readme",
        "license",
        "licence",
        "notes",
    ];

    public void Report(IEnumerable<InputFile> strays)
    {
        foreach (var file in strays.Where(file => file.Name != Path.GetFileName(folder.Settings.NationalWorkbook)))
        {
            Report(file);
        }

        // A folder that is named like a table, and a cloud's stand-in for a file that it has not fetched.
        var entries = Directory.GetDirectories(folder.Path).Concat(Directory.GetFiles(folder.Path, ".*.icloud"));
        foreach (var entry in entries.Order(StringComparer.Ordinal))
        {
            var isInUse = folder.Tables.Any(table => Path.GetDirectoryName(table.File.Path) == entry);
            if (!isInUse && MissingTableIn(Path.GetFileName(entry)) is { } table)
            {
                Raise(
                    Path.GetFileName(entry),
                    $"If it holds the {table.Name} table, put that in the project's folder as CSV or xlsx, "
                        + "or declare it in a [[source]].",
                    ReviewLevels.Second
                );
            }
        }
    }

    private void Report(InputFile file)
    {
        var stem = Path.GetFileNameWithoutExtension(file.Name);
        var extension = Path.GetExtension(file.Name).ToLowerInvariant();
        var id = Names.Id(stem);
        if (
            ProjectTable.OfFile(stem) is { } table
            && Refused.Contains(extension)
            && !HasReadableTwin(stem)
            && !IsDeclared(table)
        )
        {
            log.Error(
                file.Source,
                null,
                $"The {table.Name} table is in a format that is not read. Save it as CSV or xlsx."
            );
        }
        else if (Names.Nearness(Names.Key(file.Name), "inventorytoml") is not null || extension == ".toml")
        {
            var isOther =
                extension == ".toml" && Names.Nearness(id, "inventory") is null && id is not ("settings" or "config");
            Raise(
                file.Name,
                $"If it holds the settings, rename it to {SettingsFile.Name}.",
                isOther ? null : ReviewLevels.First
            );
        }
        else if (!ProjectFolder.Extensions.Contains(extension))
        {
            ReportUnreadable(file.Name, stem);
        }
        else if (!Expected.Contains(id) && !id.StartsWith("annex", StringComparison.Ordinal))
        {
            ReportReadable(file, stem, extension);
        }
    }

    private void ReportUnreadable(string name, string stem)
    {
        var isOneOfSeveral = ProjectTable.OfFile(stem) is { MayHaveSuffix: true } && !HasReadableTwin(stem);
        if ((MissingTableIn(name) ?? (isOneOfSeveral ? ProjectTable.OfFile(stem) : null)) is { } table)
        {
            Raise(name, $"If it is the {table.Name} table, save it as CSV or xlsx.", ReviewLevels.Second);
        }
    }

    private void ReportReadable(InputFile file, string stem, string extension)
    {
        var id = Names.Id(stem);
        List<string> tables = [.. ProjectTable.All.Select(table => table.Name)];
        var near = Names.Near(stem, tables, 1).FirstOrDefault()
            ?? tables.Find(known => id.Length >= 5 && known.StartsWith(id[..5], StringComparison.Ordinal));
        if (near is not null)
        {
            var isTaken = ProjectTable.OfFile(near) is { MayHaveSuffix: false } table && folder.Files(table).Count > 0;
            var remedy = isTaken
                ? $"If it is a copy of the {near} table, move it out of the folder. "
                    + "To read it as well, declare it in a [[source]]."
                : $"If it is the {near} table, rename it to {near}{extension}.";
            Raise(file.Name, remedy, Readable.Contains(extension) ? ReviewLevels.First : ReviewLevels.Second);
        }
        else if (DeclaredLike(file) is { } source)
        {
            Raise(
                file.Name,
                $"It has the headings of {source.Name}. If it is meant to be read, copy that file's [[source]] for it. If not, move it out of the folder.",
                ReviewLevels.Second
            );
        }
        else if ((ByHeadings(file) ?? ProjectTable.Named(stem)) is { } table)
        {
            var lines = string.Join('\n', SourceLines.Start(table.Name, file.Name));
            Raise(
                file.Name,
                $"It looks like a {table.Name} table. "
                    + "If it is not meant to be read, move it out of the folder. "
                    + $"If it is, add this to {SettingsFile.Name}:\n{lines}",
                ReviewLevels.Second
            );
        }
        else if (Readable.Contains(extension))
        {
            Raise(file.Name, $"If it is a register's export, rename it to releases-{file.Name}.", level: null);
        }
    }

    /// <summary>A declared file whose declaration fits this one too.</summary>
    private InputFile? DeclaredLike(InputFile file) =>
        folder
            .Tables.Where(known => known.File.Declared.Columns.Count > 0)
            .Where(known =>
                ReadingSearch.TryFind(
                    file with
                    {
                        Declared = known.File.Declared,
                        Options = known.File.Options,
                    },
                    known.Table.Layouts(new ProjectRecords(folder.Settings, log))
                )
                    is { IsComplete: true }
            )
            .Select(known => known.File)
            .FirstOrDefault();

    // A title with a year can pass for the headings of a wide table, so one column by name is asked for.
    private ProjectTable? ByHeadings(InputFile file) =>
        ProjectTable.BestFor(file, new ProjectRecords(folder.Settings, log)) is var (table, reading)
        && (reading is { IsComplete: true, Header.Score: > 1 } || reading.Header.Columns.Count >= 3)
            ? table
            : null;

    private bool HasReadableTwin(string stem) =>
        names.Any(other =>
            Path.GetFileNameWithoutExtension(other) == stem
            && Readable.Contains(Path.GetExtension(other).ToLowerInvariant())
        );

    private bool IsDeclared(ProjectTable table) => folder.Files(table).Any(file => file.Declared.Source is not null);

    /// <summary>
    /// The table that a name such as <c>releases.csv.lnk</c> starts with, if the project lacks that table.
    /// </summary>
    private ProjectTable? MissingTableIn(string name) =>
        ProjectTable.Named(name.TrimStart('.').Split('.')[0]) is { } table && folder.Files(table).Count == 0
            ? table
            : null;

    /// <param name="name">The file.</param>
    /// <param name="remedy">What to do.</param>
    /// <param name="level">The review level of a warning, or null for a note.</param>
    private void Raise(string name, string remedy, int? level) =>
        log.Add(
            new Finding(
                FindingKind.UnusedFile,
                level is null ? Severity.Note : Severity.Warning,
                $"{name} is not read. {remedy}"
            )
            {
                Topic = "files that are not read",
                Level = level ?? ReviewLevels.First,
            }
        );
}
