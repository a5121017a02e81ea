namespace Inventory.Reports.Documents;

/// <summary>What the cells of a column hold, which decides how they are aligned and whether they wrap.</summary>
internal enum ColumnKind
{
    /// <summary>Words, which may wrap.</summary>
    Text,

    /// <summary>A year, an id or a unit, which stays on one line.</summary>
    Label,

    /// <summary>Figures.</summary>
    Number,
}

/// <summary>A column of a table.</summary>
/// <param name="Heading">Its heading.</param>
/// <param name="Kind">What its cells hold.</param>
/// <param name="Detail">The small second line of the heading, which is mostly a unit.</param>
internal sealed record Column(string Heading, ColumnKind Kind, string? Detail = null)
{
    public bool IsShown { get; private init; } = true;

    public static Column Text(string heading) => new(heading, ColumnKind.Text);

    public static Column Label(string heading) => new(heading, ColumnKind.Label);

    public static Column Number(string heading, string? detail = null) => new(heading, ColumnKind.Number, detail);

    /// <summary>The column of a pollutant's emissions, in the unit of Annex I.</summary>
    public static Column Emissions(Pollutant pollutant) => Number(pollutant.Id, pollutant.Unit.Symbol);

    /// <summary>This column, which the table leaves out with its cells unless the condition holds.</summary>
    public Column OnlyIf(bool isShown) => this with { IsShown = isShown };
}
