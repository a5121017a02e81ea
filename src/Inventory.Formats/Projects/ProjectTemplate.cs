using Inventory.Formats.OutputFolders;
using Inventory.Tables.Files;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>Writes the files that a new project starts from.</summary>
internal static class ProjectTemplate
{
    private static readonly (string Name, string Purpose)[] Files =
    [
        ("inventory.toml", "the country, and the choices of method"),
        ("production.csv", "copper produced each year, by technology if it is known"),
        ("facilities.csv", "the plants, year by year (optional)"),
        ("releases.csv", "what the plants reported (optional)"),
    ];

    /// <exception cref="RefusedFileException">
    /// The folder already has a project, or cannot be written. Nothing was written.
    /// </exception>
    public static IReadOnlyList<(string Name, string Purpose)> Write(string folder)
    {
        RefusedFileException Refuse(string message) =>
            new(new InputError(new Source(folder), null, $"{message} Nothing was written."));
        var written = new List<string>();
        try
        {
            List<string> taken =
            [
                .. Directory
                    .CreateDirectory(folder)
                    .EnumerateFileSystemInfos()
                    .Select(entry => entry.Name)
                    .Where(IsTaken)
                    .Order(StringComparer.Ordinal),
            ];
            foreach (
                var (name, _) in taken.Count == 0
                    ? Files
                    : throw Refuse($"The folder already has {Prose.List(taken)}. Name a new folder.")
            )
            {
                using var template = typeof(ProjectTemplate).Assembly.GetManifestResourceStream(name)
                    ?? throw new InvalidOperationException($"The template {name} is missing.");
                using var file = new FileStream(Path.Combine(folder, name), FileMode.CreateNew);
                written.Add(file.Name);
                template.CopyTo(file);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            written.ForEach(File.Delete);
            throw Refuse(WriteFaults.Explain(e));
        }

        return Files;
    }

    private static bool IsTaken(string name) =>
        Array.Exists(Files, file =>
            Path.GetFileNameWithoutExtension(file.Name)
                .Equals(Path.GetFileNameWithoutExtension(name), StringComparison.OrdinalIgnoreCase)
        );
}
