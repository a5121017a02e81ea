namespace Inventory.Formats.OutputFolders;

/// <summary>Tells whether somebody is working on a file.</summary>
internal static class OpenFiles
{
    /// <summary>Why the file must not be touched now, with the remedy, or null if it may be.</summary>
    public static string? Objection(string path)
    {
        const string IsOpen = "The file is open in another program. Close it there, and run again.";
        if (IsLocked(path))
        {
            return IsOpen;
        }

        var folder = Path.GetDirectoryName(path) ?? "";
        var marker = MarkersOf(Path.GetFileName(path)).FirstOrDefault(name => File.Exists(Path.Combine(folder, name)));
        return marker is null ? null : $"{IsOpen} If nobody has it open, delete the hidden file {marker} beside it.";
    }

    private static bool IsLocked(string path)
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException e) when (WriteFaults.IsLocked(e))
        {
            return true;
        }
    }

    /// <summary>
    /// The files that LibreOffice, Excel and Word put beside an open one. They show also where the system's locks do
    /// not, as on a network drive. Word's mark takes the place of up to two letters of a long name.
    /// </summary>
    private static string[] MarkersOf(string name) =>
        [$".~lock.{name}#", $"~${name}", $"~${name[1..]}", $"~${name[Math.Min(2, name.Length)..]}"];
}
