using Inventory.Formats.Output;

namespace Inventory.Formats.OutputFolders;

/// <summary>
/// Puts finished files in the place of earlier ones, all or none. New files wait in a hidden folder, and each earlier
/// file is kept there as it is replaced. The manifest goes last: until it has, the swap can be undone, by the next run
/// if this one is killed.
/// </summary>
internal sealed class Swap(string folder)
{
    public const string WorkName = ".inventory-work";

    private readonly string work = Path.Combine(folder, WorkName);

    private string Waiting => Path.Combine(work, "new");

    private string Kept => Path.Combine(work, "old");

    /// <summary>Holds an empty file for each new file that has no earlier one.</summary>
    private string Added => Path.Combine(work, "added");

    /// <summary>Whether a run was killed between its first replacement and its last.</summary>
    public bool IsHalfDone => Directory.Exists(Kept) && File.Exists(Path.Combine(Waiting, OutputNames.Manifest));

    /// <summary>Where to write a new file.</summary>
    public string Stage(string name) => Path.Combine(Directory.CreateDirectory(Waiting).FullName, name);

    /// <param name="names">The new files, the manifest last.</param>
    /// <param name="stale">Earlier files that have no successor.</param>
    /// <param name="beforeEach">Told the name of each file before it is touched.</param>
    public void Commit(IEnumerable<string> names, IEnumerable<string> stale, Action<string> beforeEach)
    {
        Directory.CreateDirectory(Added);
        Directory.CreateDirectory(Kept);
        foreach (var name in stale)
        {
            beforeEach(name);
            File.Move(Path.Combine(folder, name), Path.Combine(Kept, name));
        }

        foreach (var name in names)
        {
            beforeEach(name);
            var from = Path.Combine(Waiting, name);
            var to = Path.Combine(folder, name);
            if (File.Exists(to))
            {
                File.Replace(from, to, Path.Combine(Kept, name), ignoreMetadataErrors: true);
            }
            else
            {
                File.WriteAllBytes(Path.Combine(Added, name), []);
                File.Move(from, to);
            }
        }
    }

    /// <summary>Brings the earlier files back if the swap is half done, and removes the hidden folder.</summary>
    public void Settle()
    {
        if (IsHalfDone)
        {
            Undo();
        }

        if (Directory.Exists(work))
        {
            Directory.Delete(work, recursive: true);
        }
    }

    private void Undo()
    {
        foreach (var kept in Directory.GetFiles(Kept))
        {
            File.Move(kept, Path.Combine(folder, Path.GetFileName(kept)), overwrite: true);
        }

        foreach (var marker in Directory.GetFiles(Added))
        {
            var name = Path.GetFileName(marker);
            var wasMoved = !File.Exists(Path.Combine(Waiting, name));
            if (wasMoved)
            {
                File.Delete(Path.Combine(folder, name));
            }
        }

        Directory.Delete(Kept, recursive: true);
    }
}
