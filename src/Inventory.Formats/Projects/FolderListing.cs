using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>Lists what a user has put in a project's folder, in the same order on every system.</summary>
internal static class FolderListing
{
    private const int MostEntriesNamed = 30;

    /// <summary>The names of the files, without their folder.</summary>
    public static List<string> FileNames(string folder) =>
        [
            .. Directory
                .GetFiles(folder)
                .Select(path => Path.GetFileName(path))
                .Where(IsUsersOwn)
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>A sentence that names what lies where a missing file was expected.</summary>
    /// <param name="missing">The file's path.</param>
    /// <param name="project">The project's folder, from which the paths in the sentence start.</param>
    public static string DescribeBeside(string missing, string project)
    {
        List<string> entries =
        [
            .. Directory
                .GetFileSystemEntries(NearestFolderAbove(missing) ?? project)
                .Where(entry => IsUsersOwn(Path.GetFileName(entry)))
                .Select(entry => AsInSettings(entry, project))
                .Order(StringComparer.Ordinal),
        ];
        if (entries.Count == 0)
        {
            return "Its folder is empty.";
        }

        return $"There are {Prose.List(entries.Select(Prose.Quote), most: MostEntriesNamed)}.";
    }

    // Spreadsheet programs and macOS leave files of their own beside the user's.
    private static bool IsUsersOwn(string name) => name[0] is not ('.' or '~');

    private static string? NearestFolderAbove(string path)
    {
        var folder = Path.GetDirectoryName(path);
        while (folder is not null && !Directory.Exists(folder))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    private static string AsInSettings(string entry, string project)
    {
        var relative = Path.GetRelativePath(project, entry).Replace('\\', '/');
        return Directory.Exists(entry) ? $"{relative}/" : relative;
    }
}
