namespace Inventory.Tables.Files;

/// <summary>One thing that was settled about a file.</summary>
/// <param name="Subject">What was to be settled, such as the sheet.</param>
/// <param name="Choice">How it was settled.</param>
/// <param name="Reason">Why.</param>
internal sealed record Decision(string Subject, string Choice, string Reason);

/// <summary>A row as it was understood.</summary>
/// <param name="Number">The row of the file.</param>
/// <param name="Values">Its values, by our names of their columns.</param>
internal sealed record UnderstoodRow(int Number, OrderedDictionary<string, string> Values)
{
    /// <summary>Why the row is not used, or null where it is.</summary>
    public string? Outcome { get; set; }
}

/// <summary>
/// The record of how a file was read, for a user who asks. A file that has one is read only as far as
/// <see cref="MostRows"/>.
/// </summary>
internal sealed class Inspection
{
    public const int MostRows = 20_000;

    private const int RowsShown = 8;
    private const int MostDecisions = 500;

    public List<Decision> Decisions { get; } = [];

    public List<UnderstoodRow> Rows { get; } = [];

    /// <summary>The row that is being read, if it is one of those that are shown.</summary>
    public UnderstoodRow? Current { get; private set; }

    /// <summary>Whether any figure has needed a decimal mark to be settled.</summary>
    public bool HasDecimalMark { get; set; }

    /// <summary>Whether the file goes on past the rows that were read.</summary>
    public bool IsCut { get; set; }

    public void Decide(string subject, string choice, string reason)
    {
        if (
            Decisions.Count < MostDecisions
            && !Decisions.Exists(known => known.Subject == subject && known.Choice == choice)
        )
        {
            Decisions.Add(new Decision(subject, choice, reason));
        }
    }

    public void StartRow(int number, Func<OrderedDictionary<string, string>> values)
    {
        Current = Rows.Count < RowsShown ? new UnderstoodRow(number, values()) : null;
        if (Current is not null)
        {
            Rows.Add(Current);
        }
    }

    public void EndRow() => Current = null;

    /// <summary>Notes what a cell of the current row was taken for.</summary>
    public void Understand(string column, string value) => Current?.Values[column] = value;
}
