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

    /// <summary>Writes the files, making the folder if need be, and says what each is for.</summary>
    /// <exception cref="RefusedFileException">
    /// The folder already has a project, or cannot be written. Nothing was written.
    /// </exception>
    public static IReadOnlyList<(string Name, string Purpose)> Write(string folder)
    {
        var written = new List<string>();
        try
        {
            RefuseExistingProject(folder);
            foreach (var (name, _) in Files)
            {
                using var template = OpenTemplate(name);
                using var file = new FileStream(Path.Combine(folder, name), FileMode.CreateNew);
                written.Add(file.Name);
                template.CopyTo(file);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            written.ForEach(File.Delete);
            throw Refusal(folder, WriteFaults.Explain(e));
        }

        return Files;
    }

    private static void RefuseExistingProject(string folder)
    {
        var names = Directory.CreateDirectory(folder).EnumerateFileSystemInfos().Select(entry => entry.Name);
        List<string> taken = [.. names.Where(IsTaken).Order(StringComparer.Ordinal)];
        if (taken.Count > 0)
        {
            throw Refusal(folder, $"The folder already has {Prose.List(taken)}. Name a new folder.");
        }
    }

    // The extension does not count, since production.xlsx is the same table as production.csv.
    private static bool IsTaken(string name)
    {
        var stems = Files.Select(file => Path.GetFileNameWithoutExtension(file.Name));
        return stems.Contains(Path.GetFileNameWithoutExtension(name), StringComparer.OrdinalIgnoreCase);
    }

    private static Stream OpenTemplate(string name) =>
        typeof(ProjectTemplate).Assembly.GetManifestResourceStream(name)
        ?? throw new InvalidOperationException($"The template {name} is missing.");

    private static RefusedFileException Refusal(string folder, string message) =>
        new(new InputError(new Source(folder), null, $"{message} Nothing was written."));
}
