using Inventory.Compilation;
using Inventory.Formats.Settings;
using Inventory.Tables.Files;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>The files of a project: a folder with tables and settings, or a lone production file.</summary>
internal sealed class ProjectFolder
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xlsx", ".xls", ".xlsm"];
    private static readonly string[] Single =
    [
        "production",
        "facilities",
        "process-steps",
        "devices",
        "surrogate",
        "measurements",
        "materials",
        "grid-proxy",
    ];
    private static readonly string[] Several = ["releases", "factors"];
    private readonly List<(string Table, InputFile File)> tables = [];
    private readonly List<InputFile> others = [];
    private readonly ReadOptions options;

    private ProjectFolder(string path, ReadOptions options)
    {
        Path = path;
        this.options = options;
    }

    /// <summary>The folder.</summary>
    public string Path { get; }

    public FolderSettings Settings { get; private set; } = new();

    /// <summary>Every file that the results depend on.</summary>
    public IEnumerable<InputFile> Inputs => tables.Select(table => table.File).Concat(others);

    /// <summary>Lists the files and reads the settings. Faults go to the log.</summary>
    /// <param name="path">A folder, its settings file, or a production file.</param>
    /// <param name="options">They go before the settings under [input], but not those for one file.</param>
    /// <param name="log">For errors and findings.</param>
    public static ProjectFolder Open(string path, ReadOptions options, Diagnostics log)
    {
        var isSettings =
            File.Exists(path)
            && System.IO.Path.GetFileName(path).Equals(SettingsFile.Name, StringComparison.OrdinalIgnoreCase);
        var folder = new ProjectFolder(
            File.Exists(path)
                ? System.IO.Path.GetDirectoryName(path) is { Length: > 0 } parent
                    ? parent
                    : "."
                : path,
            options
        );
        try
        {
            if (Directory.Exists(path) || isSettings)
            {
                folder.Scan(log);
            }
            else if (File.Exists(path))
            {
                folder.TakeAlone(InputFile.At(path, options), log);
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

    /// <summary>The file of a table such as <c>measurements</c>, or null.</summary>
    public InputFile? Find(string table) => FindAll(table).FirstOrDefault();

    /// <summary>The files of a table that may come in several, as <c>releases</c> and <c>releases-2020</c> do.</summary>
    public IEnumerable<InputFile> FindAll(string table) =>
        tables.Where(known => known.Table == table).Select(known => known.File);

    /// <summary>A file that a setting names, which then counts among the inputs.</summary>
    public InputFile Refer(string relative)
    {
        var file = At(System.IO.Path.Combine(Path, relative.Replace('\\', '/')));
        others.Add(file);
        return file;
    }

    private static string? TableOf(string name)
    {
        var id = Names.Id(System.IO.Path.GetFileNameWithoutExtension(name));
        return Array.Find(Single, table => Names.Key(table) == Names.Key(id))
            ?? Array.Find(Several, table => id == table || id.StartsWith(table + "-", StringComparison.Ordinal));
    }

    private InputFile At(string path)
    {
        var own = Settings.OptionsFor(System.IO.Path.GetFileName(path));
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
        tables.Add(("production", file));
        if (
            TableOf(file.Name) == "production"
            && FileNames().FindAll(name => name == SettingsFile.Name || TableOf(name) is not (null or "production"))
                is { Count: > 0 } beside
        )
        {
            log.Add(
                new Finding(
                    FindingKind.UnusedFile,
                    Severity.Warning,
                    $"Only {file.Name} is read, and not {Prose.List(beside, most: 4)} beside it. Name the folder to use them."
                )
                {
                    Topic = "files that are not read",
                }
            );
        }
    }

    private void Scan(Diagnostics log)
    {
        var names = FileNames();
        if (names.Find(name => name.Equals(SettingsFile.Name, StringComparison.OrdinalIgnoreCase)) is { } settings)
        {
            Settings = SettingsFile.Read(Refer(settings), log);
            names.Remove(settings);
        }

        foreach (var name in names)
        {
            var (table, extension) = (TableOf(name), System.IO.Path.GetExtension(name).ToLowerInvariant());
            if (table is null || !Extensions.Contains(extension))
            {
                StrayFiles.Report(name, table, names, [.. Single, .. Several], Settings, log);
            }
            else if (Single.Contains(table) && Find(table) is { } first)
            {
                log.Error(
                    new Source(name),
                    null,
                    $"This and {first.Name} are both the {table} table. Keep one of them in the folder."
                );
            }
            else
            {
                tables.Add((table, At(System.IO.Path.Combine(Path, name))));
            }
        }

        if (Find("production") is null)
        {
            log.Error(
                new Source(Path),
                null,
                "The folder has no production table. Add production.csv (or .tsv, .txt, .xlsx, .xls) with the columns year, production and unit."
                    + (
                        Names.Near(
                            "production",
                            names.Select(System.IO.Path.GetFileNameWithoutExtension).OfType<string>(),
                            1
                        )
                            is [var near]
                            ? $" If {Prose.Quote(near)} is that table, rename it."
                            : ""
                    )
            );
        }
    }
}
