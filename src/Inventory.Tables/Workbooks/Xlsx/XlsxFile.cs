using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Inventory.Tables.Files;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>A sheet's name, and the entry of the zip file that holds it. A chart sheet has none.</summary>
internal sealed record SheetPart(string Name, string? Path);

/// <summary>A name that formulas use, for the sheet at the index <paramref name="Scope"/> or for the whole workbook.</summary>
internal sealed record DefinedName(string Name, int? Scope, string Formula);

/// <summary>
/// The parts of an xlsx file. ExcelDataReader gives neither formulas nor error cells, and the annexes need both.
/// A damaged file makes any member throw, so call them through <see cref="Workbook.Guard"/>.
/// </summary>
internal sealed class XlsxFile : IDisposable
{
    private readonly ZipArchive zip;
    private readonly Dictionary<string, ZipArchiveEntry> entries;

    private XlsxFile(ZipArchive zip, Dictionary<string, ZipArchiveEntry> entries, string workbookPath)
    {
        (this.zip, this.entries, WorkbookPath) = (zip, entries, workbookPath);
        var related = Related(entries, workbookPath);
        var workbook = Load(workbookPath);
        Sheets =
        [
            .. Named(workbook, "sheet")
                .Select(sheet => new SheetPart(
                    (string?)sheet.Attribute("name") ?? "",
                    related
                        .Find(part =>
                            part.Id == sheet.Attributes().First(a => a.Name.LocalName == "id").Value
                            && part.Type == "worksheet"
                        )
                        .Path
                )),
        ];
        Names =
        [
            .. Named(workbook, "definedName")
                .Select(name => new DefinedName(
                    (string?)name.Attribute("name") ?? "",
                    (int?)name.Attribute("localSheetId"),
                    name.Value
                )),
        ];
        CalcChainPath = related.Find(part => part.Type == "calcChain").Path;
        using var texts =
            related.Find(part => part.Type == "sharedStrings").Path is { } path
            && entries.TryGetValue(path, out var entry)
                ? ReaderOf(entry.Open())
                : null;
        Texts = texts is null ? [] : SheetParser.ReadStrings(texts);
    }

    public string WorkbookPath { get; }

    public string? CalcChainPath { get; }

    public IReadOnlyList<SheetPart> Sheets { get; }

    public IReadOnlyList<DefinedName> Names { get; }

    /// <summary>The texts that cells share, by their index.</summary>
    public List<RichText> Texts { get; }

    /// <summary>Whether it is neither a template nor a workbook with macros.</summary>
    public bool IsPlainWorkbook =>
        !Load("[Content_Types].xml")
            .Descendants()
            .Attributes("ContentType")
            .Any(type =>
                type.Value.Contains("macroEnabled.main", StringComparison.OrdinalIgnoreCase)
                || type.Value.Contains("template.main", StringComparison.OrdinalIgnoreCase)
            );

    /// <summary>The paths of all parts, in the order of the file.</summary>
    public IEnumerable<string> Paths => zip.Entries.Where(entry => entry.Name.Length > 0).Select(PathOf);

    /// <summary>The file in a stream that has passed <see cref="Workbook.Check"/>, or null for a workbook in a binary format.</summary>
    public static XlsxFile? Open(Stream stream)
    {
        var isZip = stream.ReadByte() == 'P';
        stream.Position = 0;
        if (!isZip)
        {
            return null;
        }

        var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        var entries = zip.Entries.ToDictionary(PathOf, StringComparer.OrdinalIgnoreCase);
        var path = Related(entries, "").First(part => part.Type == "officeDocument").Path;
        return path.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) ? null : new XlsxFile(zip, entries, path);
    }

    public static IEnumerable<XElement> Named(XContainer parent, string localName) =>
        parent.Descendants().Where(element => element.Name.LocalName == localName);

    /// <summary>The part that lists what the part at <paramref name="path"/> refers to.</summary>
    public static string RelationshipsOf(string path) => path.Insert(path.LastIndexOf('/') + 1, "_rels/") + ".rels";

    public Stream OpenPart(string path) => entries[path].Open();

    public long SizeOf(string path) => entries[path].Length;

    public XDocument Load(string path) => Load(entries[path]);

    /// <summary>A sheet's cells, as far as <paramref name="lastRow"/> and until there are more than <paramref name="mostCells"/>.</summary>
    public Sheet Read(SheetPart part, int lastRow, int mostCells)
    {
        var sheet = new Sheet(part.Name);
        if (part.Path is not null)
        {
            using var reader = ReaderOf(OpenPart(part.Path));
            new SheetParser(reader, sheet, Texts).Read(lastRow, mostCells);
        }

        return sheet;
    }

    public void Dispose() => zip.Dispose();

    private static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    private static XmlReader ReaderOf(Stream stream) =>
        XmlReader.Create(
            stream,
            new XmlReaderSettings { CloseInput = true, MaxCharactersInDocument = Limits.UnpackedTextBytes }
        );

    private static XDocument Load(ZipArchiveEntry entry)
    {
        const int Largest = 16 << 20;
        using var reader =
            entry.Length <= Largest
                ? ReaderOf(entry.Open())
                : throw new InvalidDataException($"{entry.Name} is too large for a list of parts.");
        return XDocument.Load(reader);
    }

    private static List<(string? Id, string Type, string Path)> Related(
        Dictionary<string, ZipArchiveEntry> entries,
        string path
    ) =>
        [
            .. Named(Load(entries[RelationshipsOf(path)]), "Relationship")
                .Select(relation =>
                    (
                        (string?)relation.Attribute("Id"),
                        ((string?)relation.Attribute("Type") ?? "").Split('/')[^1],
                        Resolve(path, (string?)relation.Attribute("Target") ?? "")
                    )
                ),
        ];

    private static string Resolve(string from, string target)
    {
        List<string> steps = target.StartsWith('/') ? [] : [.. from.Split('/')[..^1]];
        foreach (
            var step in target.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).Where(step => step != ".")
        )
        {
            steps = step == ".." ? [.. steps.SkipLast(1)] : [.. steps, step];
        }

        return string.Join('/', steps);
    }
}
