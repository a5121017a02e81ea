using System.Text;
using System.Xml;
using System.Xml.Linq;
using Inventory.Tables.Workbooks.Sheets;
using Inventory.Tables.Workbooks.Writing;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>Copies a workbook part by part, with some cells edited.</summary>
/// <param name="source">The workbook.</param>
/// <param name="edits">The cells to edit, by the path of their sheet.</param>
internal sealed class EditedCopy(XlsxFile source, IReadOnlyDictionary<string, Dictionary<Address, CellEdit>> edits)
{
    private static readonly string[] BeforeCalculation =
    [
        "sheets",
        "functionGroups",
        "externalReferences",
        "definedNames",
    ];

    /// <summary>
    /// Whether a formula is gone. Excel takes a calculation chain that still lists it for damage, and rebuilds one that
    /// is missing.
    /// </summary>
    public bool DropsCalcChain { get; init; }

    /// <summary>Whether a spreadsheet program is asked to calculate everything when it opens the copy.</summary>
    public bool AsksForCalculation { get; init; }

    /// <summary>The rows that get the look of another before their cells are edited, by the path of their sheet.</summary>
    public IReadOnlyDictionary<string, RowLook> NewRows { get; init; } = new Dictionary<string, RowLook>();

    private string? Dropped => DropsCalcChain ? source.CalcChainPath : null;

    public byte[] ToBytes() =>
        ZipPackage.Of(
            source
                .Paths.Where(path => !Same(path, Dropped))
                .Select(path => new ZipPart(path, target => Write(path, target)))
        );

    private static bool Same(string path, string? other) => path.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static void AskForCalculation(XDocument workbook)
    {
        var before = workbook.Root!.Elements().Last(element => BeforeCalculation.Contains(element.Name.LocalName));
        var name = before.Name.Namespace + "calcPr";
        if (workbook.Root.Element(name) is not { } settings)
        {
            settings = new XElement(name);
            before.AddAfterSelf(settings);
        }

        settings.SetAttributeValue("fullCalcOnLoad", "1");
    }

    private void Write(string path, Stream target)
    {
        if (AsksForCalculation && Same(path, source.WorkbookPath))
        {
            Rewrite(path, target, AskForCalculation);
        }
        else if (Dropped is not null && IsListOfParts(path))
        {
            Rewrite(path, target, list => list.Root!.Elements().Where(NamesCalcChain).Remove());
        }
        else
        {
            using var part = NewRows.TryGetValue(path, out var row)
                ? Rewritten(path, row.Apply)
                : source.OpenPart(path);
            if (edits.TryGetValue(path, out var cells))
            {
                SheetEditor.Apply(part, cells, target);
            }
            else
            {
                part.CopyTo(target);
            }
        }
    }

    private bool IsListOfParts(string path) =>
        Same(path, "[Content_Types].xml") || Same(path, XlsxFile.RelationshipsOf(source.WorkbookPath));

    private bool NamesCalcChain(XElement entry) =>
        Same($"/{Dropped}", (string?)entry.Attribute("PartName"))
        || ((string?)entry.Attribute("Type"))?.EndsWith("/calcChain", StringComparison.Ordinal) == true;

    private MemoryStream Rewritten(string path, Action<XDocument> change)
    {
        var part = new MemoryStream();
        Rewrite(path, part, change);
        part.Position = 0;
        return part;
    }

    private void Rewrite(string path, Stream target, Action<XDocument> change)
    {
        var document = source.Load(path);
        change(document);
        using var writer = XmlWriter.Create(
            target,
            new XmlWriterSettings { Encoding = new UTF8Encoding(false), NewLineHandling = NewLineHandling.Entitize }
        );
        document.Save(writer);
    }
}
