using System.Text;
using Inventory.Formats.Projects;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;

namespace Inventory.Workflow;

/// <summary>
/// Settles what a project's files leave open. These choices go before the settings under <c>[input]</c>. The last five
/// declare the layout of a single file, as a <c>[[source]]</c> does, and are an input error for a folder.
/// </summary>
public sealed record FileReading
{
    /// <summary>The decimal mark (<c>--decimal</c>). Null leaves it to each file.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>How 01/02/2024 is read (<c>--date-order</c>). Null leaves it to each file.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The code page of text that is not Unicode (<c>--encoding</c>). Null takes Windows-1252.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The sheet, where several of a workbook hold such a table (<c>--sheet</c>).</summary>
    public string? Sheet { get; init; }

    /// <summary>The row that has the headings (<c>--header-row</c>). Null has it searched for.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is less than 1.</exception>
    public int? HeaderRow
    {
        get;
        init =>
            field = value is null or >= 1
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), value, "Rows are counted from 1.");
    }

    /// <summary>
    /// Our columns with the file's headings (<c>--column</c>). The figures of several headings are added up.
    /// </summary>
    public IReadOnlyList<(string Column, string Heading)> Columns { get; init; } = [];

    /// <summary>Our columns with the one value that each has in every row (<c>--set</c>).</summary>
    public IReadOnlyDictionary<string, string> Set { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// The values that a row must have to be read (<c>--where</c>). Of several for one heading, any counts.
    /// </summary>
    public IReadOnlyList<(string Heading, string Value)> Where { get; init; } = [];

    /// <summary>The headings, sheets and texts that are not to be used (<c>--ignore</c>).</summary>
    public IReadOnlyList<string> Ignore { get; init; } = [];

    internal ReadOptions Options =>
        new()
        {
            Decimal = DecimalMark,
            Dates = DateOrder,
            Encoding = Encoding,
            Sheet = Sheet,
        };

    private bool DeclaresLayout => HeaderRow is not null || Columns.Count + Set.Count + Where.Count + Ignore.Count > 0;

    /// <summary>A file or folder, with all that is said about it here.</summary>
    /// <param name="path">The file or folder.</param>
    /// <param name="table">The table that the file would be in a project, if that is known.</param>
    internal InputFile At(string path, ProjectTable? table = null) =>
        InputFile.At(path, Options) with
        {
            Declared = new Declaration
            {
                Form = DeclaredIn.Options,
                Source = DeclaresLayout ? new Source("the command line") : null,
                Table = table?.Name,
                HeaderRow = HeaderRow,
                Columns = ByName(Columns),
                Set = ByName(Set.Select(pair => (pair.Key, pair.Value))),
                Where = ByName(Where),
                Ignore = [.. Ignore.Select(CellText.Clean)],
            },
        };

    /// <summary>Gathers the values of each name, whatever its letter case.</summary>
    internal static List<Mapping> ByName(IEnumerable<(string Name, string Value)> pairs) =>
        [
            .. pairs
                .GroupBy(
                    pair => CellText.Clean(pair.Name),
                    pair => CellText.Clean(pair.Value),
                    StringComparer.OrdinalIgnoreCase
                )
                .Select(values => new Mapping(values.Key, [.. values.Distinct()])),
        ];
}
