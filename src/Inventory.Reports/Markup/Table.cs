namespace Inventory.Reports.Markup;

/// <summary>A column's heading, with the style of its cells.</summary>
internal sealed record Column(string Heading, string? Unit, string Style)
{
    /// <summary>Words, which may wrap.</summary>
    public static Column Text(string heading) => new(heading, null, "t");

    /// <summary>A year, an id or a unit, which stays on one line.</summary>
    public static Column Label(string heading) => new(heading, null, "l");

    public static Column Number(string heading, string? unit = null) => new(heading, unit, "");
}

/// <summary>A table whose first column names its rows.</summary>
internal sealed class Table(params IEnumerable<Column?> headings)
{
    private readonly List<Column?> columns = [.. headings];
    private readonly Html body = new();

    /// <summary>
    /// Adds a row. The cell of a column that is null is left out, and a cell that is null shows a dash.
    /// </summary>
    public void Row(params Html?[] cells)
    {
        body.Add($"<tr>");
        var i = 0;
        foreach (var cell in cells)
        {
            if (columns[i++] is { } column)
            {
                var tag = i == 1 ? "th" : "td";
                body.Add($"<{tag}{Class(column)}>{cell ?? (Html)$"{Wording.Dash}"}</{tag}>");
            }
        }

        body.Add($"</tr>\n");
    }

    /// <summary>Adds a heading over the rows that follow.</summary>
    public void Group(string heading) =>
        body.Add(
            $"<tr class=\"group\"><th colspan=\"{columns.Count(column => column is not null)}\">{heading}</th></tr>\n"
        );

    public Html ToHtml()
    {
        var head = new Html();
        foreach (var column in columns.OfType<Column>())
        {
            head.Add($"<th scope=\"col\"{Class(column)}>{column.Heading}");
            head.Add(column.Unit is null ? null : (Html)$" <small>{column.Unit}</small>");
            head.Add($"</th>");
        }

        return $"<table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{body}</tbody></table>";
    }

    private static Html? Class(Column column) => column.Style.Length == 0 ? null : (Html)$" class=\"{column.Style}\"";
}
