using System.Text.RegularExpressions;
using Inventory.Tables;
using Inventory.Tables.Accounts;
using Inventory.Tables.Parsing;
using Inventory.Tables.Readings;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>
/// Finds out which rows of production are confidential. A flag always counts, and where a table has no column for it,
/// so does any other sign: to withhold too much shows, and to publish too much cannot be undone.
/// </summary>
internal sealed partial class ConfidentialMarks
{
    private const string Topic = "production is taken as confidential";
    private const string Remedy = "Add a column 'confidential' to say exactly which rows are.";

    private readonly Table table;
    private readonly bool hasColumn;
    private readonly int[] others;
    private readonly HashSet<Source> footnoted = [];

    public ConfidentialMarks(Table table)
    {
        this.table = table;
        hasColumn = table.Has(CommonColumns.Confidential);
        others =
        [
            .. table.Header.Unused.Concat(table.Header.Conditions.Select(condition => condition.Index).OfType<int>()),
        ];
        table.Account.Columns.Explanations.Add(IsUnderstood);

        table.Account.ApplyConfidentialNotes(MarksRows);

        // A title with the word marks the table or explains a key. Either way it is accounted for here.
        var titles = table.Titles.Lines.Where(line => Says(line.Text)).SelectMany(line => line.Cells.Append(line.Text));
        foreach (var title in titles.Concat(table.PrintedTexts.Where(Says)))
        {
            table.Account.Understand(title);
        }
    }

    /// <summary>
    /// Whether the figure has a flag with a c: in its cell, in the cell beside it, or in a column of flags.
    /// </summary>
    public bool IsFlagged(Figure figure)
    {
        var beside = table.HeadingOf(CommonColumns.Production)?.Index + 1;
        var isFlagged =
            Flags.IsConfidential(figure.Flag ?? "")
            || (beside is { } index && HeadingAt(index).Length == 0 && Flags.IsConfidential(table.TextAt(index)))
            || Array.Exists(others, i => IsFlag(HeadingAt(i), table.TextAt(i)));
        return Noted(isFlagged);
    }

    /// <summary>
    /// Whether the current row is marked in another way: by its column, its key, a cell or a heading.
    /// </summary>
    public bool OfRow(Figure figure)
    {
        if (table.Truth(CommonColumns.Confidential) || figure.Key == NotationKey.C)
        {
            return true;
        }

        if (hasColumn)
        {
            return false;
        }

        footnoted.UnionWith(figure.Flag is null ? [] : [table.Source]);
        var heading = table.HeadingOf(CommonColumns.Production);
        foreach (var remark in heading?.Remarks.Where(Says) ?? [])
        {
            table.Account.Understand(remark);
        }

        return Noted(
            Says(heading?.Text ?? "")
                || Says(table.Comment(CommonColumns.Production) ?? "")
                || Says(table.Header.Over(heading))
                || Array.Exists(others, i => IsMark(HeadingAt(i), table.TextAt(i)))
        );
    }

    /// <summary>The rows that a title, a footnote or the printed page marks. Call it once the table has been read.</summary>
    public Func<Source, bool> OfNotes()
    {
        if (table.PrintedTexts.Any(MarksRows))
        {
            NoteMark("the printed page's header or footer", "the whole table");
            return _ => true;
        }

        var notes = table.Titles.Lines.FindAll(line => MarksRows(line.Text));
        if (notes.Count == 0)
        {
            return _ => false;
        }

        var isFootnote = footnoted.Count > 0 && notes.TrueForAll(line => !char.IsLetter(line.Text[0]));
        NoteMark($"row {notes[0].Row}", isFootnote ? "each figure with a footnote's mark" : "the whole table");
        return isFootnote ? footnoted.Contains : _ => true;
    }

    private static bool Says(string text) => Word().IsMatch(text);

    private static bool IsStatus(string heading) => Names.Key(heading) is "confstatus" or "confidentialitystatus";

    private static bool AsksIfConfidential(string heading) =>
        Says(heading) || Names.Key(heading) is "conf" or "disclosure" or "secret" or "restricted" or "sensitive";

    // Under another heading a C is a grade, a zone or the section of industry. Among notes, several letters are a word.
    private static bool IsFlag(string heading, string cell)
    {
        if (Harmless.IsRemark(heading) || NoteHeading().IsMatch(heading))
        {
            return Names.Key(cell) == "c" && NoteHeading().IsMatch(heading);
        }

        return FlagHeading().IsMatch(heading) && Flags.IsConfidential(cell);
    }

    private static bool IsMark(string heading, string cell)
    {
        var value = Names.Key(cell);

        // In SDMX's CONF_STATUS only F is free, and N is "not for publication".
        if (IsStatus(heading))
        {
            return value is not ("" or "f" or "free" or "na");
        }

        return AsksIfConfidential(heading)
            ? !CellText.IsBlank(cell) && value != "na" && TableValues.ParseTruth(cell) != false
            : Says(cell);
    }

    private bool MarksRows(string note) => !hasColumn && Says(note) && !Legend().IsMatch(note);

    private void NoteMark(string place, string extent) =>
        table.Log.Finding(
            FindingKind.MarkedConfidential,
            Severity.Note,
            Topic,
            $"{place} speaks of confidentiality, so {extent} is taken as confidential. {Remedy}"
        );

    private string HeadingAt(int index) => table.Header.Cells.ElementAtOrDefault(index) ?? "";

    // A flag is understood if it says nothing but confidential, provisional, estimated or revised.
    private bool IsUnderstood(int index, string cell)
    {
        var heading = index == ColumnAccount.InCell ? "" : HeadingAt(index);
        var isBesideFigure =
            heading.Length == 0
            && (
                index == ColumnAccount.InCell || table.Header.PositionsOf(CommonColumns.Production).Contains(index - 1)
            );
        var isKnownFlag =
            (isBesideFigure || IsFlag(heading, cell)) && Flags.LettersOf(cell)?.Trim('c', 'p', 'e', 'r') == "";
        return isKnownFlag
            || (!hasColumn && (IsStatus(heading) || AsksIfConfidential(heading) || Names.Key(cell) == "confidential"));
    }

    private bool Noted(bool isMarked)
    {
        if (isMarked)
        {
            table.Account.Words.BearOut(ProseAccount.Confidential);
            table.Note(
                FindingKind.MarkedConfidential,
                Topic,
                $"a cell or a heading marks production as confidential. {Remedy}"
            );
        }

        return isMarked;
    }

    [GeneratedRegex(
        @"(?<!\b(non|not|no)[- ]?)(confiden[tc]i[ae]l(?!it)|\bvertraulich)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Word();

    [GeneratedRegex(
        "flag|status|key|notation|mark|symbol|conf",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FlagHeading();

    [GeneratedRegex("note|comment|remark", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoteHeading();

    // "C = confidential" explains a key, and marks nothing.
    [GeneratedRegex(
        @"(?<![\p{L}\d])c[\s)\]'""]*[=:,–-]?\s*confiden|confidential.*(\(c\)|\b(marked|shown|given|flagged)\b.*\bc\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Legend();
}
