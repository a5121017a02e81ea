namespace Inventory.Formats.Output;

/// <summary>
/// One file of an output folder. Several are written at the same time, so <paramref name="Write"/> must change nothing
/// that others read.
/// </summary>
/// <param name="Name">Its name.</param>
/// <param name="Write">Writes its bytes to a stream, and leaves the stream open.</param>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile Csv(string name, Func<OutputTable> table) =>
        new(name, stream => CsvOutput.Write(table(), stream));

    public static OutputFile Of(string name, Func<byte[]> content) => new(name, stream => stream.Write(content()));

    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        Write(stream);
        return stream.ToArray();
    }
}
