using Inventory.Formats.Output;

namespace Inventory.Formats.OutputFolders;

/// <summary>
/// One file of an output folder. Several are written at the same time, so <paramref name="Write"/> must change nothing
/// that others read.
/// </summary>
/// <param name="Name">Its name.</param>
/// <param name="Write">Writes its bytes to a stream that can seek, and leaves the stream open.</param>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile Csv(string name, Func<OutputTable> table) =>
        new(name, stream => CsvOutput.Write(table(), stream));
}
