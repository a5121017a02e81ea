using Inventory.Tests.Support;

namespace Inventory.Tests.Formats.Annexes;

/// <summary>Has LibreOffice open workbooks, calculate every formula anew, and save them.</summary>
internal static class LibreOffice
{
    public const string Program = "soffice";

    private const string AlwaysRecalculate = """
        <oor:items xmlns:oor="http://openoffice.org/2001/registry">
        <item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
        </oor:items>
        """;

    public static List<byte[]> SaveAs(string format, params byte[][] workbooks)
    {
        using var folder = new TempFolder().With("profile/user/registrymodifications.xcu", AlwaysRecalculate);
        var inputs = workbooks.Select((content, i) => folder.With($"{i}.xlsx", content)[$"{i}.xlsx"]);
        Programs
            .Run(
                Programs.Find(Program),
                [
                    $"-env:UserInstallation={new Uri(folder["profile"]).AbsoluteUri}",
                    "--headless",
                    "--convert-to",
                    format,
                    "--outdir",
                    folder["saved"],
                    .. inputs,
                ]
            )
            .Exits(0);
        return [.. workbooks.Select((_, i) => File.ReadAllBytes(folder[$"saved/{i}.{format}"]))];
    }

    /// <summary>Asserts that every stored value, and so every formula's stored result, is what LibreOffice arrives at.</summary>
    public static void AssertAgrees(params byte[][] workbooks)
    {
        foreach (
            var (ours, theirs) in workbooks.Zip(SaveAs("xlsx", workbooks), (a, b) =>
                (new OpenedWorkbook(a), new OpenedWorkbook(b))
            )
        )
        {
            Assert.Equal(ours.Sheets, theirs.Sheets);
            Assert.All(
                ours.Cells.Where(cell =>
                    cell.Value.Value is not (null or "") && !AreSame(cell.Value.Value, theirs[cell.Key])
                ),
                cell => Assert.Fail($"{cell} is {theirs[cell.Key]}")
            );
        }
    }

    private static bool AreSame(object a, object b) =>
        a is double x && b is double y
            ? Math.Abs(x - y) <= 1e-12 * Math.Abs(x)
            : a is string text && b is string other && text.ReplaceLineEndings() == other.ReplaceLineEndings();
}
