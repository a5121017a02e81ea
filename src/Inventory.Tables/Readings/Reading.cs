using Inventory.Tables.Cursors;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;

namespace Inventory.Tables.Readings;

/// <summary>Why one of a workbook's sheets was taken.</summary>
internal enum SheetReason
{
    OnlySheet,
    Declared,
    OnlyOneThatFits,
    HasTablesName,
    ComesNearest,
}

/// <summary>A sheet with a table that is not read.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Fits">Whether it has the headings of the table that is read.</param>
/// <param name="IsHidden">Whether its tab is hidden.</param>
internal sealed record OtherSheet(string Name, bool Fits, bool IsHidden);

/// <summary>
/// How a file is to be read: its sheet or separator, its row of headings, and what each heading stands for.
/// <see cref="ReadingSearch"/> settles it before any row is read, and a <see cref="Declaration"/> overrides any part of
/// it.
/// </summary>
/// <param name="File">The file.</param>
/// <param name="Header">Its headings.</param>
/// <param name="Above">The rows above them.</param>
/// <param name="Open">Opens a cursor at the top of the file or sheet.</param>
internal sealed record Reading(InputFile File, Header Header, IReadOnlyList<Line> Above, Func<RowCursor> Open)
{
    private const int CompleteFit = 10_000;

    /// <summary>The separator of a text file, or null for a sheet.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the table is on a sheet of a workbook, and not in a text file.</summary>
    public bool IsSheet => Separator is null;

    /// <summary>The sheet's name, or null for a text file.</summary>
    public string? Sheet { get; init; }

    public SheetReason SheetReason { get; init; }

    public IReadOnlyList<OtherSheet> OtherSheets { get; init; } = [];

    /// <summary>The first lines of the workbook's sheets of notes.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public Declaration Declared => File.Declared;

    public bool IsComplete => Header.IsComplete;

    /// <summary>What traces and messages call the table: the file, with the sheet where it has several.</summary>
    public string Name => Sheet is null || SheetReason == SheetReason.OnlySheet ? File.Name : $"{File.Name} [{Sheet}]";

    /// <summary>
    /// How well the headings fit their layout. An export's are the more particular, so it wins a tie.
    /// </summary>
    public int Fit =>
        (2 * Header.Score)
        + Header switch
        {
            { IsComplete: false } => 0,
            { Layout.IsExport: true } => CompleteFit + 1,
            _ => CompleteFit,
        };

    /// <summary>A new cursor, on the row of headings.</summary>
    public RowCursor AtHeadings()
    {
        var cursor = Open();
        var isThere = Header.Row == 0;
        while (!isThere && cursor.Read())
        {
            isThere = cursor.Row >= Header.Row;
        }

        return cursor;
    }

    /// <summary>
    /// Text that has no headings, and whose fields stand in the order of the layout's required columns.
    /// </summary>
    public static Reading WithoutHeadings(InputFile file, Layout layout, char separator)
    {
        var header = HeaderMatch.Of(
            new Header(layout, 0, [.. layout.Required.Select(column => column.Name)]),
            file.Declared
        );
        return new Reading(file, header, [], () => new TextCursor(file, separator)) { Separator = separator };
    }
}
