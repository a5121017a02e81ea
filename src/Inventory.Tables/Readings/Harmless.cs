using System.Text.RegularExpressions;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables.Readings;

/// <summary>
/// The short list of what may go unused without a warning. Everything that is not on it gets one, so a word that is
/// missing here costs a warning, and never a wrong figure.
/// </summary>
internal static partial class Harmless
{
    private static readonly string[] Remarks =
    [
        "note",
        "comment",
        "remark",
        "source",
        "reference",
        "datasource",
        "footnote",
    ];
    private static readonly string[] Counters =
    [
        "",
        "unnamed0",
        "no",
        "nr",
        "n",
        "id",
        "row",
        "rowno",
        "rownumber",
        "rowid",
        "index",
        "line",
        "lfdnr",
        "x",
        "1",
    ];

    private static readonly string[] NoteSheets =
    [
        "note",
        "readme",
        "about",
        "info",
        "information",
        "comment",
        "source",
        "reference",
        "content",
        "tableofcontent",
        "cover",
        "title",
        "intro",
        "introduction",
        "help",
        "instruction",
        "legend",
        "metadata",
        "changelog",
        "documentation",
        "summary",
        "structure",
        "flag",
    ];

    /// <summary>
    /// The words of a footnote that calls a figure provisional, or explains a mark that the reader knows.
    /// </summary>
    private static readonly string[] FootnoteWords =
    [
        "provisional",
        "provisionally",
        "preliminary",
        "prov",
        "prelim",
        "vorläufig",
        "vorläufige",
        "geschätzt",
        "werte",
        "angaben",
        "provisoire",
        "provisoires",
        "données",
        "provisionales",
        "datos",
        "provvisori",
        "dati",
        "wstępne",
        "dane",
        "estimate",
        "estimates",
        "estimated",
        "est",
        "revised",
        "revision",
        "final",
        "confidential",
        "withheld",
        "not",
        "available",
        "special",
        "value",
        "values",
        "figure",
        "figures",
        "data",
        "flag",
        "flags",
        "observation",
        "note",
        "notes",
        "is",
        "are",
        "and",
        "or",
        "partly",
        "the",
        "for",
    ];

    /// <summary>The further words of a note that calls figures confidential, and says nothing else about them.</summary>
    private static readonly string[] ConfidentialityWords =
    [
        "strictly",
        "commercially",
        "commercial",
        "business",
        "company",
        "information",
        "sensitive",
        "these",
        "this",
        "all",
        "table",
        "marked",
        "do",
        "to",
        "be",
        "must",
        "publish",
        "published",
        "publication",
        "disclose",
        "disclosed",
        "under",
        "section",
        "article",
        "of",
        "statistics",
        "statistical",
        "act",
        "law",
        "vertraulich",
        "vertrauliche",
        "confidentiel",
        "confidentielles",
        "confidencial",
    ];

    /// <summary>Whether a cell holds a number, with nothing after it but a flag or a unit.</summary>
    public static bool IsFigure(string cell) =>
        NumberText.Parse(cell) is { } number
        && (number.Suffix.Length == 0 || Flags.Is(number.Suffix) || UnitText.LooksLikeUnit(number.Suffix));

    /// <summary>Whether a heading is that of comments, notes or sources.</summary>
    public static bool IsRemark(string heading) => Remarks.Contains(Names.Key(heading).TrimEnd('s'));

    /// <summary>
    /// Whether a column is harmless by its heading: remarks, a known column of an export, or one that another
    /// declaration reads.
    /// </summary>
    public static bool IsColumn(Header header, Declaration declared, int index)
    {
        var heading = header.NameAt(index);
        var layout = header.Layout;
        var isSecondHeading =
            layout.IsExport
            && layout.Columns.Any(column =>
                column.Keys.Contains(Names.Key(heading)) && !header.Constants.ContainsKey(column)
            );
        return isSecondHeading
            || IsRemark(heading)
            || layout.Harmless.Concat(declared.HeadingsUsedElsewhere).Any(known => Declaration.AreSame(known, heading));
    }

    /// <summary>Whether whole numbers under this heading are row numbers.</summary>
    public static bool IsCounter(string heading) => Counters.Contains(Names.Key(heading));

    public static bool IsSheetOfNotes(string name) => NoteSheets.Contains(Names.Key(name).TrimEnd('s'));

    /// <summary>
    /// Whether a cell of an unused column says nothing, or only that its row's figure is provisional, estimated or
    /// revised.
    /// </summary>
    public static bool IsValue(string cell) =>
        CellText.IsBlank(cell) || cell is "NA" or "NaN" or "nan" or "final" or "Final" || Flags.IsHarmless(cell);

    /// <summary>Whether a remark in a heading, or beside a year or a unit, changes nothing in any column.</summary>
    public static bool IsGloss(string remark) =>
        Flags.Is(remark)
        || Names.Key(remark) is "" or "metric" or "optional" or "required"
        || DatePattern().IsMatch(remark);

    /// <summary>
    /// Whether a line below the headings names a source, or says no more than that figures are provisional.
    /// </summary>
    public static bool IsLine(string text) =>
        IsSource(text) || Array.TrueForAll(Names.Id(text).Split('-'), IsFootnoteWord);

    /// <summary>Whether a note that calls figures confidential says nothing else about them.</summary>
    public static bool IsOnlyConfidential(string text) =>
        Array.TrueForAll(Names.Id(text).Split('-'), word =>
            IsFootnoteWord(word) || ConfidentialityWords.Contains(word) || word.All(char.IsAsciiDigit)
        );

    /// <summary>Whether a line says where the table is from, or when it was made.</summary>
    public static bool IsSource(string text) => SourceLine().IsMatch(text);

    private static bool IsFootnoteWord(string word) =>
        word.Length <= 1 || FootnoteWords.Contains(word) || YearText.Parse(word) is not null;

    [GeneratedRegex(
        @"^(#+ ?)?((data )?sources?|quellen?|references?|fuente|fonte|źródło|zdroj|bron|källa|kilde|lähde|forrás) ?:|^©|^```|^(stand|(last )?updated?|extracted( on)?) ?:? [\d./: -]+$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SourceLine();

    [GeneratedRegex(
        @"^(yyyy|yyyy-mm-dd|dd\.mm\.yyyy)?[ T]?(hh:mm(:ss)?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DatePattern();
}
