using System.Diagnostics;
using Inventory.Reports.Documents;

namespace Inventory.Reports.Markup;

/// <summary>Renders the headings and the rows of a table.</summary>
internal static class HtmlTable
{
    public static Html Of(Table table)
    {
        var headings = Html.Each(table.Columns, Heading);
        var rows = Html.Each(table.Rows, row => Row(row, table.Columns));
        return $"<table>\n<thead><tr>{headings}</tr></thead>\n<tbody>\n{rows}</tbody></table>";
    }

    private static Html Heading(Column column)
    {
        Html heading = $"<th scope=\"col\"{ClassOf(column)}>{column.Heading}";
        if (column.Detail is { } detail)
        {
            heading.Add($" <small>{detail}</small>");
        }

        heading.Add($"</th>");
        return heading;
    }

    private static Html Row(TableRow row, IReadOnlyList<Column> columns) =>
        row switch
        {
            GroupHeading group => $"<tr class=\"group\"><th colspan=\"{columns.Count}\">{group.Text}</th></tr>\n",
            CellRow { Cells: var cells } => $"<tr>{Cells(cells, columns)}</tr>\n",
            _ => throw new UnreachableException($"{row} has no HTML."),
        };

    private static Html Cells(IReadOnlyList<Phrase> cells, IReadOnlyList<Column> columns)
    {
        var html = new Html();
        foreach (var (index, cell) in cells.Index())
        {
            var tag = index == 0 ? "th" : "td";
            html.Add($"<{tag}{ClassOf(columns[index])}>{HtmlText.Of(cell)}</{tag}>");
        }

        return html;
    }

    // Most cells hold numbers, so the style sheet sets a cell without a class as one.
    private static Html ClassOf(Column column) =>
        column.Kind switch
        {
            ColumnKind.Text => $" class=\"t\"",
            ColumnKind.Label => $" class=\"l\"",
            _ => new Html(),
        };
}
