using System.Text;

namespace Inventory.Tables.Workbooks.Writing;

/// <summary>
/// Puts sheets together as an xlsx file. It has no document properties, so nothing in it comes from the clock or the
/// machine.
/// </summary>
internal static class NewWorkbook
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Spreadsheet = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    /// <exception cref="ArgumentException">There is no sheet.</exception>
    public static byte[] Of(IReadOnlyList<NewSheet> sheets)
    {
        ArgumentOutOfRangeException.ThrowIfZero(sheets.Count);
        string Each(Func<int, string> element) => string.Concat(Enumerable.Range(1, sheets.Count).Select(element));
        return ZipPackage.Of([
            Part(
                "[Content_Types].xml",
                "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                    + "<Default Extension=\"rels\" "
                    + "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/><Default "
                    + "Extension=\"xml\" ContentType=\"application/xml\"/>"
                    + "<Override PartName=\"/xl/workbook.xml\" "
                    + $"ContentType=\"{Spreadsheet}.sheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" "
                    + $"ContentType=\"{Spreadsheet}.styles+xml\"/>"
                    + Each(n =>
                        $"<Override PartName=\"/xl/worksheets/sheet{n}.xml\" "
                        + $"ContentType=\"{Spreadsheet}.worksheet+xml\"/>"
                    )
                    + "</Types>"
            ),
            Relationships("_rels/.rels", Relationship(1, "officeDocument", "xl/workbook.xml")),
            Part(
                "xl/workbook.xml",
                $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Relations}\"><bookViews><workbookView/></bookViews><sheets>"
                    + Each(n =>
                        $"<sheet name=\"{CellXml.Escape(sheets[n - 1].Name)}\" sheetId=\"{n}\" r:id=\"rId{n}\"/>"
                    )
                    + "</sheets></workbook>"
            ),
            Relationships(
                "xl/_rels/workbook.xml.rels",
                Each(n => Relationship(n, "worksheet", $"worksheets/sheet{n}.xml"))
                    + Relationship(sheets.Count + 1, "styles", "styles.xml")
            ),
            // The source file's line ends depend on how it was checked out.
            Part("xl/styles.xml", Styles.Xml.ReplaceLineEndings("")),
            .. sheets.Select((sheet, i) => Part($"xl/worksheets/sheet{i + 1}.xml", sheet.ToXml())),
        ]);
    }

    private static string Relationship(int id, string type, string target) =>
        $"<Relationship Id=\"rId{id}\" Type=\"{Relations}/{type}\" Target=\"{target}\"/>";

    private static (string, Action<Stream>) Relationships(string name, string elements) =>
        Part(
            name,
            $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">{elements}</Relationships>"
        );

    private static (string, Action<Stream>) Part(string name, string xml) =>
        (name, target =>
            target.Write(
                Encoding.UTF8.GetBytes("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml)
            )
        );
}
