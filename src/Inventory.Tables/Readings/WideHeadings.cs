using Inventory.Tables.Cursors;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;

namespace Inventory.Tables.Readings;

/// <summary>
/// Walks the cells of a wide table's row, under the headings that hold for it: a long series of years may go on in a
/// second block.
/// </summary>
internal sealed class WideHeadings(Header header)
{
    private const int LongestStep = 10;

    private List<Heading> headings = header.Across;
    private int at = header.Across.Count;

    public Heading Current => headings[at];

    /// <summary>The position of the current cell, or -1 between rows.</summary>
    public int Position => at >= 0 && at < headings.Count ? Current.Index : -1;

    public void StartRow() => at = -1;

    /// <summary>Moves to the row's next cell. An empty one is no row of the long table.</summary>
    public bool Next(RowCursor row)
    {
        while (at + 1 < headings.Count)
        {
            at++;
            if (row.Text(Current.Index).Length > 0)
            {
                return true;
            }
        }

        at = headings.Count;
        return false;
    }

    /// <summary>
    /// Takes the row as the headings from here on, if it holds years that go on from the present ones.
    /// </summary>
    /// <param name="row">A row that would otherwise be data.</param>
    /// <param name="followsData">Whether data stands right above it. It must then repeat a heading to count.</param>
    public bool Renew(RowCursor row, bool followsData)
    {
        if (header.Spread?.Key.Holds != Holds.Year)
        {
            return false;
        }

        List<int> labels =
        [
            .. header.Columns.Values.Select(heading => heading.Index).Where(i => row.Text(i).Length > 0),
        ];
        if (labels.Exists(i => row.Text(i) != header.Cells.ElementAtOrDefault(i)))
        {
            return false;
        }

        List<int?> years =
        [
            .. header
                .Across.Select(heading => row.Text(heading.Index))
                .Where(text => text.Length > 0)
                .Select(YearText.Parse),
        ];
        var last = headings.Select(heading => YearText.Parse(heading.Name)).LastOrDefault(year => year is not null);
        List<int?> steps = [.. years.Zip(years.Prepend(last), (year, before) => year - before)];
        var isRun =
            steps.Count > 0
            && (
                steps.TrueForAll(step => step is > 0 and <= LongestStep)
                || steps.TrueForAll(step => step is < 0 and >= -LongestStep)
            );

        // Right under a row of data, numbers are taken for years only if they go on year by year.
        var isYearly = steps.Count > 1 && steps.TrueForAll(step => step == 1);
        var mayBeFigures = followsData && labels.Count == 0 && !isYearly;
        if (!isRun || mayBeFigures)
        {
            return false;
        }

        headings = header.Across.ConvertAll(heading =>
            heading with
            {
                Text = row.Text(heading.Index),
                Name = row.Text(heading.Index),
            }
        );
        return true;
    }

    /// <summary>Goes back to the first years, where their headings are repeated.</summary>
    public void Reset() => headings = header.Across;
}
