using Inventory.Compilation;
using Inventory.Formats.OutputFolders;
using Inventory.Formats.Settings;
using Inventory.Tables.Files;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>
/// The files of a project: a folder with tables and settings, a workbook with a sheet for each, or a lone production
/// file.
/// </summary>
internal sealed class ProjectFolder
{
    private readonly List<(ProjectTable Table, InputFile File)> tables = [];
    private readonly List<InputFile> others = [];
    private readonly ReadOptions options;
    private List<string>? names;

    private ProjectFolder(string path, ReadOptions options)
    {
        Path = path;
        this.options = options;
    }

    /// <summary>The extensions of the files that are read as tables.</summary>
    public static IReadOnlyList<string> Extensions { get; } = [".csv", ".tsv", ".txt", ".xlsx", ".xls", ".xlsm"];

    /// <summary>The folder.</summary>
    public string Path { get; }

    public FolderSettings Settings { get; private set; } = new();

    /// <summary>Each file or sheet that is read, with the table that it is.</summary>
    public IReadOnlyList<(ProjectTable Table, InputFile File)> Tables => tables;

    /// <summary>Every file that the results depend on, once.</summary>
    public IEnumerable<InputFile> Inputs =>
        tables.Select(table => table.File).Concat(others).DistinctBy(file => (file.Name, file.Path));

    /// <summary>Lists the files and reads the settings. Faults go to the log.</summary>
    /// <param name="place">
    /// A folder, its settings file, a workbook or a production file. Its options go before the settings under [input],
    /// but not before those for one file. What is declared about it holds for the production in a single file.
    /// </param>
    /// <param name="log">For errors and findings.</param>
    public static ProjectFolder Open(InputFile place, Diagnostics log)
    {
        var path = place.Path;
        var isFolder = Directory.Exists(path) || (File.Exists(path) && IsSettings(place.Name));
        var parent = System.IO.Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        var folder = new ProjectFolder(File.Exists(path) ? parent : path, place.Options);
        try
        {
            if (isFolder)
            {
                folder.Scan(place.Declared, log);
            }
            else if (File.Exists(path))
            {
                folder.TakeAlone(place, log);
            }
            else
            {
                log.Error(
                    new Source(path),
                    null,
                    "There is no such folder or file. Check the name, or start a project with 'inventory init'."
                );
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            log.Error(new Source(path), null, "The folder cannot be listed. Check that you may read it.");
        }

        return folder;
    }

    /// <summary>The files of a table, in the order in which they are read.</summary>
    public IReadOnlyList<InputFile> Files(ProjectTable table) =>
        [.. tables.Where(known => known.Table == table).Select(known => known.File)];

    /// <summary>A file that a setting names, which then counts among the inputs.</summary>
    public InputFile Refer(string relative)
    {
        var file = At(relative);
        others.Add(file);
        return file;
    }

    /// <summary>Raises an error where a folder has no production table. Stack measurements need none.</summary>
    public void RequireProduction(Diagnostics log)
    {
        if (
            names is null
            || Files(ProjectTable.Production).Count > 0
            || Settings.Sources.Any(source => source.Table == ProjectTable.Production)
        )
        {
            return;
        }

        var near = Names.Near("production", names.Select(Stem), 1) is [var nearest]
            ? $" If {Prose.Quote(nearest)} is that table, rename it."
            : "";
        var workbook = names.Find(name => ProjectWorkbook.Is(At(name))) is { } whole
            ? $" If {whole} is the whole project, name that file."
            : "";
        log.Error(
            new Source(Path),
            null,
            "The folder has no production table. "
                + "Add production.csv (or .tsv, .txt, .xlsx, .xls) with the columns year, production and unit, "
                + $"or declare a file of another name in a [[source]].{near}{workbook}"
        );
    }

    private static bool IsSettings(string name) => name.Equals(SettingsFile.Name, StringComparison.OrdinalIgnoreCase);

    private static string Stem(string name) => System.IO.Path.GetFileNameWithoutExtension(name);

    private InputFile At(string relative, ReadOptions? declared = null)
    {
        var path = System.IO.Path.Combine(Path, relative.Replace('\\', '/'));
        var own = (declared ?? new ReadOptions()).Over(Settings.OptionsFor(System.IO.Path.GetFileName(path)));
        return InputFile.At(
            path,
            own.Over(options.Over(Settings.Input)) with
            {
                IsDecimalShared = own.Decimal is null,
            }
        );
    }

    // Spreadsheet programs and macOS leave files of their own beside the user's.
    private List<string> FileNames() =>
        [
            .. Directory
                .GetFiles(Path)
                .Select(System.IO.Path.GetFileName)
                .OfType<string>()
                .Where(name => name[0] is not ('.' or '~'))
                .Order(StringComparer.Ordinal),
        ];

    private void TakeAlone(InputFile file, Diagnostics log)
    {
        if (ProjectWorkbook.Open(file, log) is { } workbook)
        {
            Settings = workbook.Settings;
            TakeSources(DeclaredIn.SettingsSheet, log, file.Name);
            var own = At(file.Name) with { Declared = file.Declared };
            tables.AddRange(
                workbook.Tables(own, [.. tables.Where(table => RealPaths.AreSame(table.File.Path, file.Path))], log)
            );
            others.Add(own);
            Siblings.Introduce(tables);
            return;
        }

        tables.Add(
            (
                ProjectTable.Production,
                file with
                {
                    Declared = file.Declared with { Table = ProjectTable.Production.Name },
                }
            )
        );
        var beside =
            ProjectTable.OfFile(Stem(file.Name)) == ProjectTable.Production
                ? FileNames()
                    .FindAll(name =>
                        name == SettingsFile.Name
                        || (ProjectTable.OfFile(Stem(name)) is { } table && table != ProjectTable.Production)
                    )
                : [];
        if (beside.Count > 0)
        {
            log.Add(
                new Finding(
                    FindingKind.UnusedFile,
                    Severity.Warning,
                    $"Only {file.Name} is read, and not {Prose.List(beside, most: 4)} beside it. "
                        + "Name the folder to use them."
                )
                {
                    Topic = "files that are not read",
                }
            );
        }
    }

    private void Scan(Declaration typed, Diagnostics log)
    {
        if (typed.Source is { } option)
        {
            log.Error(
                option,
                null,
                "--column, --set, --where, --header-row and --ignore are for a single file. "
                    + $"In a project, declare each file in a [[source]] in {SettingsFile.Name}."
            );
        }

        names = FileNames();
        if (names.Find(IsSettings) is { } settings)
        {
            Settings = SettingsFile.Read(Refer(settings), log);
            names.Remove(settings);
        }

        TakeSources(DeclaredIn.SettingsFile, log);
        var strays = new List<InputFile>();
        foreach (var file in names.Select(name => At(name)).Where(file => !IsDeclared(file)).ToList())
        {
            if (
                ProjectTable.OfFile(Stem(file.Name)) is { } table
                && Extensions.Contains(System.IO.Path.GetExtension(file.Name).ToLowerInvariant())
            )
            {
                TakeByName(table, file, log);
            }
            else
            {
                strays.Add(file);
            }
        }

        Siblings.Introduce(tables);
        new StrayFiles(this, names, log).Report(strays);
    }

    private bool IsDeclared(InputFile file) => tables.Exists(known => RealPaths.AreSame(known.File.Path, file.Path));

    private void TakeByName(ProjectTable table, InputFile file, Diagnostics log)
    {
        if (!table.MayHaveSuffix && Files(table).FirstOrDefault(other => other.Declared.Source is null) is { } first)
        {
            log.Error(
                file.Source,
                null,
                $"This and {first.Name} are both the {table.Name} table. "
                    + "Keep one of them in the folder, or declare each in a [[source]]."
            );
            return;
        }

        tables.Add(
            (
                table,
                file with
                {
                    Declared = new Declaration { Form = DeclaredIn.SettingsFile, Table = table.Name },
                }
            )
        );
    }

    private void TakeSources(DeclaredIn form, Diagnostics log, string? ownFile = null)
    {
        foreach (var source in Settings.Sources)
        {
            var declared = source.Declared with { Form = form };
            if ((source.File ?? ownFile)?.Replace('\\', '/') is not { } relative)
            {
                log.Error(
                    declared.Source ?? Settings.Project.Source,
                    null,
                    "A source needs a file. Give its path from the project's folder, "
                        + "as in file = \"statistics/metals.xlsx\"."
                );
                continue;
            }

            // A path from the project's folder is the same on every machine, and may stand in the outputs.
            var file = At(relative, source.Options);
            if (File.Exists(file.Path))
            {
                tables.Add(
                    (
                        source.Table,
                        file with
                        {
                            Name = System.IO.Path.IsPathRooted(relative) ? file.Name : relative,
                            Declared = declared,
                        }
                    )
                );
            }
            else
            {
                log.Error(
                    declared.Source ?? Settings.Project.Source,
                    null,
                    $"There is no file {Prose.Quote(relative)}. "
                        + $"{WhatIsBeside(file.Path)} Give the path from the project's folder."
                );
            }
        }
    }

    private string WhatIsBeside(string path)
    {
        var folder = System.IO.Path.GetDirectoryName(path);
        while (folder is not null && !Directory.Exists(folder))
        {
            folder = System.IO.Path.GetDirectoryName(folder);
        }

        var entries = Directory
            .GetFileSystemEntries(folder ?? Path)
            .Where(entry => System.IO.Path.GetFileName(entry)[0] is not ('.' or '~'))
            .Select(entry =>
                System.IO.Path.GetRelativePath(Path, entry).Replace('\\', '/') + (Directory.Exists(entry) ? "/" : "")
            )
            .Order(StringComparer.Ordinal);
        return Prose.List(entries.Select(Prose.Quote), most: 30) is { Length: > 0 } list
            ? $"There are {list}."
            : "Its folder is empty.";
    }
}
