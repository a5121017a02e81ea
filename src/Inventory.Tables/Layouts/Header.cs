using Inventory.Tables.Parsing;

namespace Inventory.Tables.Layouts;

/// <summary>One row read as the headings of one layout.</summary>
internal sealed class Header
{
    private Header(Layout layout, int row, string[] cells)
    {
        Layout = layout;
        Row = row;
        Cells = cells;
    }

    public Layout Layout { get; }

    public int Row { get; }

    public string[] Cells { get; }

    public Dictionary<Column, Heading> Columns { get; } = [];

    /// <summary>Headings for a column that already has one, each with that first heading.</summary>
    public List<(Column Column, Heading Heading, Heading First)> Repeats { get; } = [];

    /// <summary>The positions of columns such as "flow_unit" that the layout does not name, by the column whose unit they give.</summary>
    public Dictionary<Column, int> UnitColumns { get; } = [];

    /// <summary>How the table is wide, if it is.</summary>
    public Spread? Spread { get; private set; }

    /// <summary>The headings that are values of the spread's key.</summary>
    public List<Heading> Across { get; private set; } = [];

    public int Score => Columns.Count + Across.Count;

    public IEnumerable<Column> Missing => Layout.Required.Where(column => !Has(column));

    /// <summary>The positions of headings that are not used.</summary>
    public IEnumerable<int> Unused => Enumerable.Range(0, Cells.Length).Where(i => Cells[i].Length > 0 && !IsUsed(i));

    public static Header Match(Layout layout, int row, string[] cells) =>
        Match(layout, row, cells, Heading.Readings(cells));

    public static Header Match(Layout layout, int row, string[] cells, Heading[][] readings)
    {
        var header = new Header(layout, row, cells);
        var matches = new List<(Column Column, Heading Heading, int Rank)>();
        foreach (var ways in readings)
        {
            if (Find(layout, ways) is { } match)
            {
                matches.Add(match);
            }
        }

        foreach (var (column, heading, rank) in matches.OrderBy(match => match.Rank))
        {
            // Beside a column's own name, an alias is some other column. Between two aliases only an export's order decides.
            if (
                !header.Columns.TryAdd(column, heading)
                && header.Columns[column] is var first
                && (first.Key == heading.Key || !(layout.IsExport || first.Key == column.Keys[0]))
            )
            {
                header.Repeats.Add((column, heading, first));
            }
        }

        foreach (var spread in layout.Spreads)
        {
            header.TrySpread(spread, readings);
        }

        foreach (var (column, heading) in header.Columns.Where(pair => pair.Key.IsNumber && !layout.IsExport))
        {
            foreach (
                var index in header
                    .Unused.Where(i =>
                        readings[i] is [var whole, ..]
                        && whole.Key.TrimEnd('s') is var key
                        && (key == heading.Key + "unit" || key == "unit" + heading.Key)
                    )
                    .Take(1)
            )
            {
                header.UnitColumns[column] = index;
            }
        }

        return header;
    }

    public bool Has(Column column) => Columns.ContainsKey(column) || column == Spread?.Key || column == Spread?.Value;

    private static (Column, Heading, int)? Find(Layout layout, Heading[] readings)
    {
        foreach (var heading in readings)
        {
            foreach (var column in layout.Columns)
            {
                for (var rank = 0; rank < column.Keys.Count; rank++)
                {
                    if (column.Keys[rank] == heading.Key)
                    {
                        return (column, heading, rank);
                    }
                }
            }
        }

        return null;
    }

    private bool IsUsed(int index) =>
        Columns.Values.Any(h => h.Index == index)
        || Across.Exists(h => h.Index == index)
        || Repeats.Exists(r => r.Heading.Index == index)
        || UnitColumns.ContainsValue(index);

    private void TrySpread(Spread spread, Heading[][] readings)
    {
        if (Spread is not null || (Columns.ContainsKey(spread.Key) && Columns.ContainsKey(spread.Value)))
        {
            return;
        }

        List<Heading> across =
        [
            .. Unused.Select(i => Array.Find(readings[i], heading => spread.IsKey(heading.Name))).OfType<Heading>(),
        ];
        var isYears = spread.Key.Holds == Holds.Year;

        // A row of data also holds years, beside other numbers.
        if (
            across.Count == 0
            || (
                isYears
                && (
                    across.Count + Columns.Count < 2
                    || Unused.Any(i =>
                        !across.Exists(h => h.Index == i) && NumberText.Parse(Cells[i]) is { Suffix: "" }
                    )
                )
            )
        )
        {
            return;
        }

        // In a table turned on its side, the corner says "year" or "production", over the rows' labels.
        var corner = Columns.GetValueOrDefault(spread.Key) ?? Columns.GetValueOrDefault(spread.Value);
        if (corner is not null && !(isYears && corner.Index < across[0].Index))
        {
            // "year, primary, secondary, production": the last is their total.
            if (isYears || Columns.ContainsKey(spread.Key) || !spread.Key.MayBeTotal)
            {
                return;
            }

            across.Add(corner with { Name = "total" });
            corner = null;
        }

        Columns.Remove(spread.Key);
        Columns.Remove(spread.Value);
        (Spread, Across) = (
            spread,
            corner?.Remark is { } unit ? across.ConvertAll(h => h with { Remark = h.Remark ?? unit }) : across
        );
        var label = corner?.Index
            ?? (
                across[0].Index > 0 && Cells[across[0].Index - 1].Length == 0 && Columns.Count == 0
                    ? across[0].Index - 1
                : Cells[0].Length == 0 && Cells.Length > 1 && Cells[1].Length > 0 ? 0
                : -1
            );
        if (spread.RowLabel is { } column && label >= 0)
        {
            Columns.TryAdd(column, new Heading(label, Cells[label], "", null));
        }
    }
}
