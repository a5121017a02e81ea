using Inventory.Tables.Cursors;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Tables.Accounts;

/// <summary>
/// Sees to it that nothing in a table is dropped unseen. It is told of every row, and whatever is neither used, nor
/// known to be harmless, nor set aside by the user ends in the file's one warning.
/// </summary>
internal sealed class Account
{
    private readonly Reading reading;
    private readonly Header header;
    private readonly HashSet<string> understood = [];
    private readonly LineAccount lines;
    private readonly CellAccount cells;
    private readonly UpperHeadingAccount upperHeadings;

    public Account(Reading reading, RowWalker walker, IReadOnlyDictionary<int, Column> resembling, TableLog log)
    {
        this.reading = reading;
        header = reading.Header;
        Leftovers = new Leftovers(reading);
        Words = new ProseAccount(reading);
        upperHeadings = new UpperHeadingAccount(header);
        Columns = new ColumnAccount(reading, resembling, Words);
        lines = new LineAccount(reading, walker.Kinds, Leftovers, Words);
        cells = new CellAccount(reading, Leftovers, Words, log);
        cells.TakeHeadings(walker.Cursor);
        foreach (var text in walker.Cursor.PrintedTexts)
        {
            Words.Title(text, "the printed page's header or footer");
        }
    }

    public Leftovers Leftovers { get; }

    public ColumnAccount Columns { get; }

    public ProseAccount Words { get; }

    /// <summary>The row of units under the headings, if there is one.</summary>
    public string[] UnitsRow { get; private set; } = [];

    /// <summary>Says that a reader has applied a remark of a heading, or an upper heading.</summary>
    public void Understand(string remark) => understood.Add(remark);

    /// <summary>Says that the figures under an upper heading are read in the unit that it names.</summary>
    public void UseUnitOf(string upperHeading) => upperHeadings.UseUnitOf(upperHeading);

    /// <inheritdoc cref="LineAccount.MarksConfidential"/>
    public void ApplyConfidentialNotes(Func<string, bool> marksConfidential) =>
        lines.MarksConfidential = marksConfidential;

    /// <summary>Takes note of a row that is no data.</summary>
    public void Pass(LineKind kind, RowCursor row)
    {
        UnitsRow = kind == LineKind.Units ? row.Texts() : UnitsRow;
        lines.Pass(kind, row);
    }

    /// <summary>Takes note of a row that is read.</summary>
    public void Use(RowCursor row)
    {
        Columns.Take(row);
        lines.Use(row);
        cells.Take(row);
    }

    /// <summary>The remark that the row of units gives a heading, or null.</summary>
    public string? Under(Heading heading) =>
        UnitsRow.ElementAtOrDefault(heading.Index) is { } text && !CellText.IsBlank(text) ? MassText.Bare(text) : null;

    /// <summary>The warning about the table, if there is one. Call it once, after the last row.</summary>
    public IEnumerable<Finding> Close(RowFilter? filter)
    {
        Leftovers.AddRange(Columns.Leftovers());
        Leftovers.AddRange(HeadingRemarks());
        Leftovers.AddRange(upperHeadings.Leftovers(understood.Contains));
        Leftovers.AddRange(reading.OtherSheets.Select(OfSheet));
        lines.Close(filter);
        Leftovers.AddRange(DeclarationDoubts.Of(reading));
        TakeNames();
        Leftovers.AddRange(Words.Leftovers(understood.Contains));
        return Leftovers.ToFindings();
    }

    // The names of the file and its sheet, declared headings and sheets of notes are searched like titles.
    private void TakeNames()
    {
        if (header.Layout.IsExport && reading.Declared.Columns.Count == 0)
        {
            return;
        }

        Words.Title(Path.GetFileName(reading.File.Name), "the file's name");
        Words.Title(reading.Sheet ?? "", "the sheet's name");
        foreach (var (_, heading) in header.Used.Where(used => used.Column.IsNumber))
        {
            // The remarks of any other heading are accounted for one by one.
            var unit = heading.HasUnit ? heading.Remark : null;
            Words.Title(heading.FoundBy == FoundBy.Declaration ? heading.Text : unit ?? "", "the heading");
        }

        var pollutants = header.Used.Select(used => used.Column.Of).OfType<Column>().Distinct();
        foreach (var name in pollutants.SelectMany(column => header.Words.GetValueOrDefault(column) ?? []))
        {
            Words.Title(Basis.Split(name.Value).Basis is null ? name.Key : "", "the rest of the name");
        }

        foreach (var note in reading.Notes)
        {
            Words.Remark(note, "the note");
        }
    }

    private IEnumerable<Leftover> HeadingRemarks() =>
        header.Used.SelectMany(
            used => OpenRemarks(used.Column, used.Heading),
            (used, remark) =>
                new Leftover(
                    remark,
                    $"the words {Prose.Quote(remark)} in the heading {Prose.Quote(used.Heading.Text)} are not applied"
                )
        );

    /// <summary>The remarks in a heading, and in the row of units under it, that nothing has applied.</summary>
    private IEnumerable<string> OpenRemarks(Column column, Heading heading)
    {
        var under = Under(heading);

        // A user who declares the whole heading of a column of texts has seen its remarks.
        var isDeclaredWhole =
            heading.FoundBy == FoundBy.Declaration
            && reading.Declared.Columns.Any(mapping => mapping.Values.Contains(heading.Text));
        var own = isDeclaredWhole && !column.IsNumber ? [] : heading.Remarks;

        // The unit of a column of figures is applied or refused when they are read. A second unit is not.
        var unit = column.IsNumber ? heading.Remark ?? under : null;
        bool IsItsUnit(string remark) =>
            unit is not null && Declaration.AreSame(remark, unit) && UnitText.LooksLikeUnit(remark);

        return own.Append(under)
            .OfType<string>()
            .Distinct()
            .Where(remark => !IsItsUnit(remark) && !IsSettled(column, heading, remark));
    }

    private bool IsSettled(Column column, Heading heading, string remark) =>
        understood.Contains(remark)
        || Harmless.IsGloss(remark)
        || column.Assumes?.Invoke(remark) == true
        || (Pollutant.Find(heading.Name) is { } pollutant && pollutant == Pollutant.Find(Basis.WithoutAs(remark)));

    private Leftover OfSheet(OtherSheet sheet)
    {
        var name = Prose.Quote(sheet.Name) + (sheet.IsHidden ? ", which is hidden," : "");
        var text = sheet.Fits
            ? $"only this sheet is read, though {name} could be such a table too"
            : $"the sheet {name} holds a table that is not read (a table of ours is known by its sheet's name)";
        return Leftover.Unused(sheet.Name, text, LeftoverKind.Sheet) with
        {
            WasWarnedOf = ReleasedWarnings.OfSheet(reading, sheet),
        };
    }
}
