using System.Text.RegularExpressions;
using Inventory.Tables;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Projects;

/// <summary>
/// Finds out which rows of production are confidential. Where a table has no column for it, any other sign counts:
/// to withhold too much shows, and to publish too much cannot be undone.
/// </summary>
internal sealed partial class ConfidentialMarks(Table table)
{
    private static readonly FindingKind Check = FindingKind.MarkedConfidential;
    private const string Topic = "production is taken as confidential";
    private const string Remedy = "Add a column 'confidential' to say exactly which rows are.";

    private readonly bool hasColumn = table.Has(CommonColumns.Confidential);
    private readonly int[] others = [.. table.Header.Unused];
    private readonly HashSet<Source> footnoted = [];

    /// <summary>Whether the current row is marked, by its key, a cell or a heading.</summary>
    public bool OfRow(NotationKey? key)
    {
        if (table.Truth(CommonColumns.Confidential) || key == NotationKey.C)
        {
            return true;
        }

        if (hasColumn)
        {
            return false;
        }

        var heading = table.HeadingOf(CommonColumns.Production);
        footnoted.UnionWith(
            NumberText.Parse(table.Text(CommonColumns.Production)) is { } figure && Flags.Is(figure.Suffix)
                ? [table.Source]
                : []
        );
        var isMarked =
            Says(heading?.Text ?? "")
            || Says(table.Titles.Over(heading))
            || Array.Exists(others, i => IsMark(table.Header.Cells[i], table.TextAt(i)));
        if (isMarked)
        {
            table
                .Log.Count(
                    Check,
                    Severity.Note,
                    Topic,
                    $"a cell or a heading marks production as confidential. {Remedy}"
                )
                .Add(table.Row);
        }

        return isMarked;
    }

    /// <summary>The rows that a title or a footnote marks. Call it once the table has been read.</summary>
    public Func<Source, bool> OfNotes()
    {
        var notes = hasColumn
            ? []
            : table.Titles.Lines.FindAll(line => Says(line.Text) && !Legend().IsMatch(line.Text));
        if (notes.Count == 0)
        {
            return _ => false;
        }

        var isFootnote = footnoted.Count > 0 && notes.TrueForAll(line => !char.IsLetter(line.Text[0]));
        table.Log.Finding(
            Check,
            Severity.Note,
            Topic,
            $"row {notes[0].Row} speaks of confidentiality, so {(isFootnote ? "each figure with a footnote's mark" : "the whole table")} is taken as confidential. {Remedy}"
        );
        return isFootnote ? footnoted.Contains : _ => true;
    }

    private static bool Says(string text) => Word().IsMatch(text);

    private static bool IsMark(string heading, string cell)
    {
        var (name, value) = (Names.Key(heading), Names.Key(cell));

        // In SDMX's CONF_STATUS only F is free, and N is "not for publication".
        return name is "confstatus" or "confidentialitystatus" ? value is not ("" or "f" or "free" or "na")
            : Says(heading) || name is "conf" or "disclosure" or "secret" or "restricted" or "sensitive"
                ? !CellText.IsBlank(cell) && value != "na" && TableValues.ParseTruth(cell) != false
            : Says(cell) || (value == "c" && Flag().IsMatch(heading));
    }

    [GeneratedRegex(
        @"(?<!\b(non|not|no)[- ]?)(confiden[tc]i[ae]l(?!it)|\bvertraulich)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Word();

    // Under another heading a C is a grade, a zone or the section of industry.
    [GeneratedRegex(
        "flag|status|key|notation|note|comment|remark|mark|symbol|conf",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Flag();

    // "C = confidential" explains a key, and marks nothing.
    [GeneratedRegex(
        @"(?<![\p{L}\d])c[\s)\]'""]*[=:,–-]?\s*confiden|confidential.*(\(c\)|\b(marked|shown|given|flagged)\b.*\bc\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Legend();
}
