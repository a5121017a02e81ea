using Inventory.Compilation;
using Inventory.Formats.Settings;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>Speaks up about a file in a project that is not read, where its name suggests that it was meant to be.</summary>
internal static class StrayFiles
{
    private static readonly string[] Unreadable =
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

    public static void Report(
        string name,
        string? table,
        List<string> all,
        string[] tables,
        FolderSettings settings,
        Diagnostics log
    )
    {
        var (stem, extension) = (Path.GetFileNameWithoutExtension(name), Path.GetExtension(name).ToLowerInvariant());
        var id = Names.Id(stem);
        void Raise(Severity severity, string remedy) =>
            log.Add(
                new Finding(FindingKind.UnusedFile, severity, $"{name} is not read. {remedy}")
                {
                    Topic = "files that are not read",
                }
            );

        if (table is not null)
        {
            if (
                Unreadable.Contains(extension)
                && !all.Exists(other =>
                    Path.GetFileNameWithoutExtension(other) == stem
                    && Readable.Contains(Path.GetExtension(other).ToLowerInvariant())
                )
            )
            {
                log.Error(
                    new Source(name),
                    null,
                    $"The {table} table is in a format that is not read. Save it as CSV or xlsx."
                );
            }
        }
        else if (Names.Nearness(Names.Key(name), "inventorytoml") is not null || extension == ".toml")
        {
            Raise(
                extension == ".toml" && Names.Nearness(id, "inventory") is null && id is not ("settings" or "config")
                    ? Severity.Note
                    : Severity.Warning,
                $"If it holds the settings, rename it to {SettingsFile.Name}."
            );
        }
        else if (
            Readable.Contains(extension)
            && !Expected.Contains(id)
            && !id.StartsWith("annex", StringComparison.Ordinal)
            && name != Path.GetFileName(settings.NationalWorkbook)
        )
        {
            var near = Names.Near(stem, tables, 1).FirstOrDefault()
                ?? Array.Find(tables, known => id.Length >= 5 && known.StartsWith(id[..5], StringComparison.Ordinal));
            Raise(
                near is null ? Severity.Note : Severity.Warning,
                near is null
                    ? $"If it is a register's export, rename it to releases-{name}."
                    : $"If it is the {near} table, rename it to {near}{extension}."
            );
        }
    }
}
