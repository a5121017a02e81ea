namespace Inventory.Tables.Files;

/// <summary>A file cannot be read any further. Each reader turns this into an input error.</summary>
internal sealed class RefusedFileException(InputError error) : Exception(error.ToString())
{
    public InputError Error { get; } = error;
}
