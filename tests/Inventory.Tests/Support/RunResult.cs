using CsvHelper;

namespace Inventory.Tests.Support;

/// <summary>What a command returned and printed.</summary>
internal sealed record RunResult(int Exit, string Output, string Error)
{
    /// <summary>Standard output as CSV rows, by heading.</summary>
    public List<Dictionary<string, string>> Rows => ParseCsv(Output);

    public static List<Dictionary<string, string>> ParseCsv(string text)
    {
        using var reader = CsvReader.FromText(text, new CsvReaderOptions { Separator = ',' });
        var rows = new List<Dictionary<string, string>>();
        while (reader.Read())
        {
            rows.Add(reader.Headers.Select((heading, i) => (heading, reader.GetString(i))).ToDictionary());
        }

        return rows;
    }

    /// <summary>Asserts the exit code, showing the messages where it is another.</summary>
    public RunResult Exits(int code)
    {
        Assert.True(Exit == code, $"Exit {Exit}, not {code}:\n{Error}");
        return this;
    }
}
