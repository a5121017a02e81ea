using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Inventory.Tables.Files;
using Inventory.Tables.Workbooks.Sheets;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>A sheet's name, and the entry of the zip file that holds it. A chart sheet has none.</summary>
internal sealed record SheetPart(string Name, string? Path, bool IsHidden);

/// <summary>
/// A name that formulas use, for the sheet at the index <paramref name="Scope"/> or for the whole workbook.
/// </summary>
internal sealed record DefinedName(string Name, int? Scope, string Formula);

/// <summary>
/// The parts of an xlsx file, as Excel, LibreOffice or a script saved them, in transitional or Strict Open XML.
/// A damaged file makes any member throw, so call them through <see cref="Workbook.Guard"/>.
/// </summary>
internal sealed class XlsxFile : IDisposable
{
    private readonly ZipArchive zip;
    private readonly List<CellFormat> formats;
    private readonly Dictionary<string, ZipArchiveEntry> entries;

    private XlsxFile(ZipArchive zip, Dictionary<string, ZipArchiveEntry> entries, string workbookPath)
    {
        this.zip = zip;
        this.entries = entries;
        WorkbookPath = workbookPath;

        var related = Related(entries, workbookPath);
        var workbook = Load(workbookPath);
        Sheets = [.. Named(workbook, "sheet").Select(sheet => SheetOf(sheet, related))];
        Names = [.. Named(workbook, "definedName").Select(NameOf)];
        CalcChainPath = PathOfType(related, "calcChain");
        var calculation = Named(workbook, "calcPr").FirstOrDefault();
        IsCalculated = !IsSet(calculation, "fullCalcOnLoad") && !IsManualAndUnsaved(calculation);

        using var texts = ReaderOf(PathOfType(related, "sharedStrings"));
        Texts = texts is null ? [] : SheetParser.ReadStrings(texts);

        using var styles = ReaderOf(PathOfType(related, "styles"));
        var countsFrom1904 = IsSet(Named(workbook, "workbookPr").FirstOrDefault(), "date1904");
        formats = styles is null ? [] : StyleSheet.Read(styles, countsFrom1904);
    }

    /// <summary>
    /// Whether a spreadsheet program has worked out the formulas' stored results. A script asks for that to be done.
    /// </summary>
    public bool IsCalculated { get; }

    public string WorkbookPath { get; }

    public string? CalcChainPath { get; }

    public IReadOnlyList<SheetPart> Sheets { get; }

    public IReadOnlyList<DefinedName> Names { get; }

    /// <summary>The texts that cells share, by their index.</summary>
    public List<string> Texts { get; }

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

    /// <summary>
    /// The file in a stream that has passed <see cref="Workbook.Check"/>, or null for a workbook in a binary format.
    /// </summary>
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

    /// <summary>
    /// A sheet's cells, as far as <paramref name="lastRow"/> and until there are more than
    /// <paramref name="mostCells"/>.
    /// </summary>
    public Sheet Read(SheetPart part, int lastRow, int mostCells)
    {
        var sheet = new Sheet(part.Name);
        var rows = Rows(part, sheet.Frame).TakeWhile(row => row.Number <= lastRow && sheet.Count <= mostCells);
        foreach (var row in rows)
        {
            row.Cells.ForEach(sheet.Add);
        }

        return sheet;
    }

    /// <summary>
    /// A sheet's rows as they are stored. What it stores around them goes into <paramref name="frame"/>.
    /// </summary>
    public IEnumerable<StoredRow> Rows(SheetPart part, SheetFrame frame)
    {
        if (part.Path is null)
        {
            yield break;
        }

        using var reader = ReaderOf(OpenPart(part.Path));
        foreach (var row in new SheetParser(reader, this, frame).Rows())
        {
            yield return row;
        }
    }

    /// <summary>A sheet's merged cells, hidden columns and comments.</summary>
    public SheetFrame Frame(SheetPart part)
    {
        var frame = new SheetFrame();
        if (part.Path is not { } path)
        {
            return frame;
        }

        using var reader = ReaderOf(OpenPart(path));
        new SheetParser(reader, this, frame).ReadFrame();

        var related = entries.ContainsKey(RelationshipsOf(path)) ? Related(entries, path) : [];
        using var comments = ReaderOf(PathOfType(related, "comments"));
        while (comments?.Read() == true)
        {
            if (
                comments is { NodeType: XmlNodeType.Element, LocalName: "comment" }
                && Address.Parse(comments.GetAttribute("ref")) is { } at
            )
            {
                frame.Comments[at] = RichText.Read(comments);
            }
        }

        return frame;
    }

    /// <summary>The format of the style that a cell's attribute names.</summary>
    public CellFormat FormatOf(string? style)
    {
        var index = int.TryParse(style, NumberStyles.None, CultureInfo.InvariantCulture, out var named) ? named : 0;
        return index < formats.Count ? formats[index] : CellFormat.General;
    }

    public void Dispose() => zip.Dispose();

    private XmlReader? ReaderOf(string? path) =>
        path is not null && entries.TryGetValue(path, out var entry) ? ReaderOf(entry.Open()) : null;

    private static string? PathOfType(List<RelatedPart> related, string type) =>
        related.Find(part => part.Type == type)?.Path;

    private static SheetPart SheetOf(XElement sheet, List<RelatedPart> related)
    {
        var id = sheet.Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
        var path = related.Find(part => part.Id == id && part.Type == "worksheet")?.Path;
        var isHidden = (string?)sheet.Attribute("state") is "hidden" or "veryHidden";
        return new SheetPart((string?)sheet.Attribute("name") ?? "", path, isHidden);
    }

    private static DefinedName NameOf(XElement name) =>
        new((string?)name.Attribute("name") ?? "", (int?)name.Attribute("localSheetId"), name.Value);

    private static bool IsSet(XElement? element, string attribute) =>
        (string?)element?.Attribute(attribute) is "1" or "true";

    private static bool IsManualAndUnsaved(XElement? calculation) =>
        (string?)calculation?.Attribute("calcMode") == "manual"
        && (string?)calculation.Attribute("calcOnSave") is "0" or "false";

    private static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    private static XmlReader ReaderOf(Stream stream) =>
        XmlReader.Create(
            stream,
            new XmlReaderSettings { CloseInput = true, MaxCharactersInDocument = Limits.UnpackedBytes }
        );

    private static XDocument Load(ZipArchiveEntry entry)
    {
        const int Largest = 16 << 20;
        if (entry.Length > Largest)
        {
            throw new InvalidDataException($"{entry.Name} is too large for a list of parts.");
        }

        using var reader = ReaderOf(entry.Open());
        return XDocument.Load(reader);
    }

    private static List<RelatedPart> Related(Dictionary<string, ZipArchiveEntry> entries, string path) =>
        [
            .. Named(Load(entries[RelationshipsOf(path)]), "Relationship")
                .Select(relation => new RelatedPart(
                    (string?)relation.Attribute("Id"),
                    ((string?)relation.Attribute("Type") ?? "").Split('/')[^1],
                    Resolve(path, (string?)relation.Attribute("Target") ?? "")
                )),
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

    /// <summary>A part that another one refers to. Its type is the last word of the relationship's type.</summary>
    private sealed record RelatedPart(string? Id, string Type, string Path);
}
