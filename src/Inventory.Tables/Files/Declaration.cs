using Inventory.Text;

namespace Inventory.Tables.Files;

/// <summary>
/// A name with one or more values: one of our columns with its headings, or a heading with the wanted values.
/// </summary>
internal sealed record Mapping(string Name, IReadOnlyList<string> Values);

/// <summary>A word of the file, and ours for it.</summary>
/// <param name="Column">Our name of the column that it stands in, or the column's heading.</param>
/// <param name="Theirs">The file's word.</param>
/// <param name="Ours">What it is read as.</param>
internal sealed record Translation(string Column, string Theirs, string Ours);

/// <summary>Where a user can declare how a file is read. A remedy shows its lines in that form.</summary>
internal enum DeclaredIn
{
    /// <summary>Nowhere: the file is named by a program or a setting.</summary>
    Nowhere,
    Options,
    SettingsFile,
    SettingsSheet,
}

/// <summary>
/// What the user has declared about a table in a file. It goes before anything that the reader would settle itself.
/// </summary>
internal sealed record Declaration
{
    /// <summary>The entry of <see cref="Ignore"/> that sets aside all that is not read. It leaves the doubts about what is read.</summary>
    public const string Everything = "*";

    public DeclaredIn Form { get; init; }

    /// <summary>Where it stands, or null for a file about which nothing is declared yet.</summary>
    public Source? Source { get; init; }

    /// <summary>The project's name for the table, or null for a file that is none of a project's.</summary>
    public string? Table { get; init; }

    public string? Sheet { get; init; }

    public int? HeaderRow { get; init; }

    /// <summary>The last row that belongs to the table.</summary>
    public int? LastRow { get; init; }

    /// <summary>
    /// Whether the rows end because another declared table starts below them, under titles of its own.
    /// </summary>
    public bool HasTableBelow { get; init; }

    /// <summary>Whether another declared table stands above this one.</summary>
    public bool HasTableAbove { get; init; }

    /// <summary>Our columns with their headings. The figures under several headings are added up.</summary>
    public IReadOnlyList<Mapping> Columns { get; init; } = [];

    /// <summary>Our columns with the one value that they have in every row.</summary>
    public IReadOnlyList<Mapping> Set { get; init; } = [];

    /// <summary>Headings with the values that a row must have under them to be read.</summary>
    public IReadOnlyList<Mapping> Where { get; init; } = [];

    public (int First, int Last)? Years { get; init; }

    public IReadOnlyList<Translation> Words { get; init; } = [];

    /// <summary>The headings, sheets and texts that are set aside.</summary>
    public IReadOnlyList<string> Ignore { get; init; } = [];

    /// <summary>The headings of this file that another declaration reads.</summary>
    public IReadOnlyList<string> HeadingsUsedElsewhere { get; init; } = [];

    /// <summary>The values that the <c>where</c> of another declaration of this file asks for.</summary>
    public IReadOnlyList<string> ValuesUsedElsewhere { get; init; } = [];

    /// <summary>The years that lie between those of the table's declarations, and that none of them reads.</summary>
    public IReadOnlyList<int> YearsBetweenSources { get; init; } = [];

    /// <summary>The sheets of this file that are read for another table.</summary>
    public IReadOnlyList<string> SheetsUsedElsewhere { get; init; } = [];

    /// <summary>Whether it is a <c>[[source]]</c> of a project that names its sheet.</summary>
    public bool IsSourceWithSheet =>
        Source is not null && Sheet is not null && Form is DeclaredIn.SettingsFile or DeclaredIn.SettingsSheet;

    /// <summary>Whether two texts are one name, whatever their letter case, spaces and marks.</summary>
    public static bool AreSame(string a, string b) =>
        a.Equals(b, StringComparison.OrdinalIgnoreCase) || (Names.Key(a) is { Length: > 0 } key && key == Names.Key(b));

    /// <summary>Whether <see cref="Ignore"/> names this very text.</summary>
    public bool Lists(string text) => Ignore.Any(entry => entry is not (Everything or "") && AreSame(entry, text));

    /// <summary>Whether the user has set this aside, by its name or with everything else.</summary>
    public bool SetsAside(string text) => Ignore.Contains(Everything) || Lists(text);
}
