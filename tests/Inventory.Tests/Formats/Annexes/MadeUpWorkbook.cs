using System.IO.Compression;
using System.Security;
using Inventory.Tests.Support;

namespace Inventory.Tests.Formats.Annexes;

/// <summary>Saves made-up sheets as a spreadsheet program would, with shared strings, and with none of the product's writers.</summary>
internal sealed class MadeUpWorkbook(params MadeUpSheet[] sheets)
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Type = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    public string DefinedNames { get; init; } = "";

    /// <summary>A last change to each part, by its name and XML.</summary>
    public Func<string, string, string> Rewrite { get; init; } = (_, xml) => xml;

    public string SaveIn(TempFolder folder, string name = "national.xlsx")
    {
        using var zip = ZipFile.Open(folder[name], ZipArchiveMode.Create);
        foreach (var (part, xml) in Parts())
        {
            using var writer = new StreamWriter(zip.CreateEntry(part).Open());
            writer.Write(Rewrite(part, xml));
        }

        return folder[name];
    }

    private IEnumerable<(string, string)> Parts()
    {
        var strings = new List<string>();
        List<(string Target, string Kind)> parts =
        [
            .. sheets.Select((_, i) => ($"worksheets/s{i}.xml", "worksheet")),
            ("styles.xml", "styles"),
            ("sharedStrings.xml", "sharedStrings"),
            ("calcChain.xml", "calcChain"),
        ];
        yield return (
            "[Content_Types].xml",
            "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                + $"<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/><Override PartName=\"/xl/workbook.xml\" ContentType=\"{Type}.sheet.main+xml\"/>"
                + string.Concat(
                    parts.Select(part =>
                        $"<Override PartName=\"/xl/{part.Target}\" ContentType=\"{Type}.{part.Kind}+xml\"/>"
                    )
                )
                + "</Types>"
        );
        yield return ("_rels/.rels", Relationships([("xl/workbook.xml", "officeDocument")]));
        yield return (
            "xl/workbook.xml",
            $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Office}\"><sheets>"
                + string.Concat(
                    sheets.Select(
                        (sheet, i) =>
                            $"<sheet name=\"{SecurityElement.Escape(sheet.Name)}\" sheetId=\"{i + 1}\" r:id=\"rId{i}\"/>"
                    )
                )
                + $"</sheets>{(DefinedNames.Length > 0 ? $"<definedNames>{DefinedNames}</definedNames>" : "")}</workbook>"
        );
        yield return ("xl/_rels/workbook.xml.rels", Relationships(parts));
        for (var i = 0; i < sheets.Length; i++)
        {
            yield return ($"xl/{parts[i].Target}", sheets[i].ToXml(strings));
        }

        yield return (
            "xl/styles.xml",
            $"<styleSheet xmlns=\"{Main}\"><fonts><font/></fonts><fills><fill/></fills><borders><border/></borders><cellXfs><xf/><xf/></cellXfs></styleSheet>"
        );
        yield return (
            "xl/sharedStrings.xml",
            $"<sst xmlns=\"{Main}\">{string.Concat(strings.Select(text => $"<si><t xml:space=\"preserve\">{SecurityElement.Escape(text)}</t></si>"))}</sst>"
        );
        yield return ("xl/calcChain.xml", $"<calcChain xmlns=\"{Main}\"><c r=\"C10\" i=\"1\"/></calcChain>");
    }

    private static string Relationships(List<(string Target, string Kind)> parts) =>
        "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
        + string.Concat(
            parts.Select(
                (part, i) => $"<Relationship Id=\"rId{i}\" Type=\"{Office}/{part.Kind}\" Target=\"{part.Target}\"/>"
            )
        )
        + "</Relationships>";
}
