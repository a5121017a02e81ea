namespace Inventory.Formats.OutputFolders;

/// <summary>Tells whether two paths lead to one file, through any symbolic links.</summary>
internal static class RealPaths
{
    private static readonly StringComparer SameName = OperatingSystem.IsLinux()
        ? StringComparer.Ordinal
        : StringComparer.OrdinalIgnoreCase;

    public static bool AreSame(string a, string b) => SameName.Equals(Resolve(a), Resolve(b));

    private static string Resolve(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        full = Path.Combine(Resolve(parent), Path.GetFileName(full));
        FileSystemInfo entry = Directory.Exists(full) ? new DirectoryInfo(full) : new FileInfo(full);
        return entry.Exists && entry.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? Resolve(target.FullName)
            : full;
    }
}
