namespace Inventory;

/// <summary>Where a figure or a fault comes from: a row of a file, or a table of a publication.</summary>
/// <param name="Name">The file's name within the project, or the publication and its table.</param>
/// <param name="Row">The line of a text file or the row of a sheet, from 1.</param>
public sealed record Source(string Name, int? Row = null)
{
    /// <summary>The source of a record that a program made.</summary>
    public static Source InMemory { get; } = new("records in memory");

    /// <summary>"production.csv, row 3".</summary>
    public override string ToString() => Row is { } row ? $"{Name}, row {row}" : Name;
}
