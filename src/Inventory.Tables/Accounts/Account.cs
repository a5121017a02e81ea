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
        foreach (
            var leftover in Columns
                .Leftovers()
                .Concat(Remarks())
                .Concat(upperHeadings.Leftovers(understood.Contains))
                .Concat(Sheets())
        )
        {
            Leftovers.Add(leftover);
        }

        lines.Close(filter);
        TakeNames();
        foreach (
            var leftover in UnitsInWords()
                .Concat(AddedRates())
                .Concat(OtherYears())
                .Concat(Words.Leftovers(understood.Contains))
        )
        {
            Leftovers.Add(leftover);
        }

        return Leftovers.ToFindings();
    }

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
            var unit = heading.Remark is { } remark && UnitText.LooksLikeUnit(remark) ? remark : "";
            Words.Title(heading.FoundBy == FoundBy.Declaration ? heading.Text : unit, "the heading");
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

    // Next year's file takes the place of this one, and its declaration stays.
    private IEnumerable<Leftover> OtherYears()
    {
        var set = header
            .Constants.Where(pair => pair.Key.Answers("year"))
            .Select(pair => YearText.Parse(pair.Value))
            .FirstOrDefault();
        IEnumerable<string> texts =
        [
            .. reading.Above.Select(line => line.Text),
            .. header.Used.Select(used => used.Heading.Text),
            reading.Sheet ?? "",
            Path.GetFileName(reading.File.Name),
        ];
        var dated = texts.Where(text => YearsIn(text).Any()).ToList();
        if (set is { } year && dated.Count > 0 && !dated.Exists(text => YearsIn(text).Contains(year)))
        {
            yield return Leftover.Doubt(
                "the year",
                $"the year is set to {year}, although {Prose.QuoteLine(dated[0])} names another"
            );
        }

        static IEnumerable<int> YearsIn(string text) => Names.Id(text).Split('-').Select(YearText.Parse).OfType<int>();
    }

    private IEnumerable<Leftover> AddedRates() =>
        header
            .Addends.Keys.Where(column => column.IsRate)
            .Select(column =>
                Leftover.Doubt(
                    "the sum",
                    $"the figures for {column.Name} are added up, which is wrong for repeated runs (give each "
                        + "run a row)"
                )
            );

    // A declared word stands for the whole cell, and would take "(t)" in "SO2 (t)" with it.
    private IEnumerable<Leftover> UnitsInWords() =>
        reading
            .Declared.Words.Where(word =>
                UnitText.WithoutRemark(word.Theirs) is var (_, remark)
                && MassText.IsMeantAsMass(remark)
                && !word.Ours.Contains(remark, StringComparison.Ordinal)
                && !header.Cells.Contains(word.Theirs)
            )
            .Select(word =>
                Leftover.Doubt(word.Theirs, $"the unit in the name {Prose.Quote(word.Theirs)} is not applied")
            );

    private IEnumerable<Leftover> Remarks()
    {
        foreach (var (column, heading) in header.Used)
        {
            // A unit over figures is applied to them or refused. That under a heading with a unit of its own is not.
            var under = Under(heading);
            var unit = column.IsNumber ? heading.Remark ?? under : null;
            var named =
                heading.FoundBy == FoundBy.Declaration
                && reading.Declared.Columns.Any(its => its.Values.Contains(heading.Text));

            foreach (
                var remark in heading
                    .Remarks.Where(_ => !named || column.IsNumber)
                    .Append(under)
                    .OfType<string>()
                    .Distinct()
            )
            {
                var isUnit = unit is not null && Declaration.AreSame(remark, unit) && UnitText.LooksLikeUnit(remark);
                if (!isUnit && !IsSettled(column, heading, remark))
                {
                    yield return new Leftover(
                        remark,
                        $"the words {Prose.Quote(remark)} in the heading {Prose.Quote(heading.Text)} are not applied"
                    );
                }
            }
        }
    }

    private bool IsSettled(Column column, Heading heading, string remark) =>
        understood.Contains(remark)
        || Harmless.IsGloss(remark)
        || column.Assumes?.Invoke(remark) == true
        || (Pollutant.Find(heading.Name) is { } pollutant && pollutant == Pollutant.Find(Basis.WithoutAs(remark)));

    private IEnumerable<Leftover> Sheets() =>
        reading.OtherSheets.Select(sheet =>
        {
            var name = Prose.Quote(sheet.Name) + (sheet.IsHidden ? ", which is hidden," : "");
            var text = sheet.Fits
                ? $"only this sheet is read, though {name} could be such a table too"
                : $"the sheet {name} holds a table that is not read (a table of ours is known by its sheet's name)";
            return Leftover.Unused(sheet.Name, text, LeftoverKind.Sheet) with
            {
                WasWarnedOf = ReleasedWarnings.OfSheet(reading, sheet),
            };
        });
}
