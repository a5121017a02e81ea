using System.Globalization;

namespace Inventory.Formats.OutputFolders;

/// <summary>The copy of a user's work whose place an output takes.</summary>
/// <param name="Original">The name that the file had.</param>
/// <param name="Name">The name of the copy.</param>
/// <param name="WasOutput">Whether an earlier run wrote the file, which has been edited since.</param>
internal sealed record KeptCopy(string Original, string Name, bool WasOutput)
{
    /// <summary>Finds a name beside the file that nothing has yet. The extension stays, so the copy still opens.</summary>
    public static KeptCopy Of(string path, bool wasOutput)
    {
        var extension = Path.GetExtension(path);
        var copy = Path.ChangeExtension(path, $".kept{extension}");
        for (var number = 2; Path.Exists(copy); number++)
        {
            copy = Path.ChangeExtension(path, $".kept-{number.ToString(CultureInfo.InvariantCulture)}{extension}");
        }

        return new KeptCopy(Path.GetFileName(path), Path.GetFileName(copy), wasOutput);
    }

    public string Remark(bool isPublicFolder)
    {
        var reason = WasOutput
            ? $"{Original} has been changed since the last run."
            : $"{Original} was not written by an earlier run, and an output now has that name.";
        var caution = isPublicFolder
            ? " It may hold confidential figures, so move it before you publish the folder."
            : "";
        return $"{reason} Your file is kept as {Name}.{caution}";
    }
}
