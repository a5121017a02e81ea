using System.Globalization;
using Inventory.Tests.Support;

namespace Inventory.Tests.Formats.Measurements;

/// <summary>Rows that repeat an earlier one are read by a shortcut, which must never change a result.</summary>
public class ShortcutTests
{
    private static readonly string[] OddValues = ["", "CAL", "<0.5", "-999", "1e1", " 4 ", "NaN", "+3", "007", "-"];
    private static readonly string[] Statuses = ["OK", "OK", "OK", "OK", "", "cal", "off", "start-up", "odd"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory, MemberData(nameof(Seeds))]
    public void Rows_that_all_differ_in_a_comment_give_the_same_files(int seed)
    {
        var random = new Random(seed);
        var rows = Enumerable.Range(0, 600).Select(index => Row(index, seed, random)).ToList();
        string[] options = seed % 3 == 0 ? ["--timestamps", "end"] : [];

        var repeating = Outputs(rows.Select(row => $"{row};"), options);
        var differing = Outputs(rows.Select((row, index) => $"{row};sample bag {index}"), options);

        Assert.Equal(differing, repeating);
    }

    private static string Row(int index, int seed, Random random)
    {
        var time = new DateTime(2023, 12, 29).AddMinutes(30 * (index / 2));
        var stamp = time.ToString(
            seed % 2 == 0 ? "yyyy-MM-dd HH:mm" : "dd.MM.yyyy H:mm:ss",
            CultureInfo.InvariantCulture
        );
        var value =
            random.Next(10) == 0 ? OddValues[random.Next(OddValues.Length)] : $"{random.Next(9)}.{random.Next(100):00}";
        var flow = random.Next(20) switch
        {
            0 => "",
            1 => "-5",
            _ => $"{random.Next(80_000, 90_000)}",
        };
        var figures = $"{value};{flow}".Replace('.', seed % 2 == 0 ? '.' : ',');
        return $"north;K{index % 2};anode-furnace;dust;{stamp};{figures};mg/Nm3;30 min;{Statuses[random.Next(Statuses.Length)]}";
    }

    private static string Outputs(IEnumerable<string> rows, string[] options)
    {
        const string Headings =
            "facility;stack;process;pollutant;date;concentration;flow;unit;averaging;status;comment\n";
        using var folder = new TempFolder().With("export.csv", Headings + string.Join('\n', rows));

        var result = Tool.Run(["bat", folder["export.csv"], "--out", folder["out"], "--format", "csv", .. options]);

        return result.Output + result.Error.Replace(folder.Path, "") + File.ReadAllText(folder["out/loads.csv"]);
    }
}
