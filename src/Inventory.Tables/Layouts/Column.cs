using Inventory.Text;

namespace Inventory.Tables.Layouts;

/// <summary>What a column holds. It decides how its numbers are read, and whether a heading may carry a unit.</summary>
internal enum Holds
{
    Text,
    Year,
    Date,

    /// <summary>A number that may have thousands separators.</summary>
    Amount,

    /// <summary>A number that never has them, such as a share or a coordinate: 1,234 is then 1.234.</summary>
    SmallNumber,
}

/// <summary>A column that a reader looks for.</summary>
/// <param name="name">Its name in the docs.</param>
/// <param name="holds">What it holds.</param>
/// <param name="aliases">Other headings that mean the same, the likeliest first. Case, spaces and marks do not matter.</param>
internal sealed class Column(string name, Holds holds, params string[] aliases)
{
    public string Name => name;

    public Holds Holds => holds;

    public bool IsNumber => holds is Holds.Amount or Holds.SmallNumber;

    /// <summary>Whether "total" is a value of this column, and not the label of a row of sums.</summary>
    public bool MayBeTotal { get; init; }

    /// <summary>The column with which this one shares its decimal mark and its unit, as a bound does with its value.</summary>
    public Column? Follows { get; init; }

    /// <summary>Whether a text looks like one of its values. An unknown column of such texts gets a warning.</summary>
    public Func<string, bool>? Resembles { get; init; }

    /// <summary>Whether a text among those can mean nothing else, so that the column is taken for this one.</summary>
    public Func<string, bool>? IsProvenBy { get; init; }

    public IReadOnlyList<string> Keys { get; } = Array.ConvertAll([name, .. aliases], Names.Key);
}
