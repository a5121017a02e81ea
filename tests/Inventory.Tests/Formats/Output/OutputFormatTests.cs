using System.Text.Json;
using Inventory.Compilation;
using Inventory.Formats.Output;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tests.Support;

namespace Inventory.Tests.Formats.Output;

public class OutputFormatTests
{
    private static readonly string[] Hostile =
    [
        "=cmd|' /C calc'!A0",
        "+1",
        "-x",
        "@SUM(A1)",
        "'=already",
        "a,\"b\"",
        "<script>",
        "Rönnskär 😀",
    ];

    [Fact]
    public void No_text_in_a_CSV_is_a_formula_but_a_negative_number_stays_a_number()
    {
        var rows = RunResult.ParseCsv(
            new OutputTable(["name", "value"], Hostile.Select(text => new Field[] { text, -1.5 })).ToCsv()
        );

        Assert.All(rows, row => Assert.DoesNotContain(row["name"][0], "=+-@"));
        Assert.All(rows, row => Assert.Equal("-1.5", row["value"]));
    }

    [Fact]
    public void What_is_written_as_CSV_is_read_back() =>
        Support.Generated.ForAll(random =>
        {
            var rows = Hostile
                .Select(text =>
                    (
                        text,
                        Number: Inventory.Text.Numbers.Round(
                            Math.Pow(10, (random.NextDouble() * 40) - 26) * (random.Next(2) == 0 ? 1 : -1),
                            random.Next(1, 13)
                        )
                    )
                )
                .ToList();
            using var folder = new TempFolder().With(
                "t.csv",
                new OutputTable(["name", "value"], rows.Select(row => new Field[] { row.text, row.Number })).ToCsv()
            );
            Column name = new("name", Holds.Text),
                value = new("value", Holds.Amount);
            using var table = Table.Open(
                InputFile.At(folder["t.csv"]),
                new Diagnostics(),
                new Layout("t", [name, value], [])
            );

            Assert.Equal(
                rows,
                rows.TakeWhile(_ => table.Read())
                    .Select(_ => (table.Text(name), table.Figure(value, mayBeNegative: true).Value.Value))
            );
        });

    [Fact]
    public void The_list_of_factors_is_a_factors_table_that_gives_the_same_figures()
    {
        using var folder = Files.Folder();
        var defaults = Tool.Run("compile", folder.Path, "--format", "csv").Exits(0).Rows;
        var primary = Tool.Run("factors", "--format", "csv")
            .Output.Split('\n')
            .Where((line, i) => i == 0 || line.Contains(",primary,", StringComparison.Ordinal));

        folder.With("factors.csv", string.Join('\n', primary));

        Assert.Equal(defaults, Tool.Run("compile", folder.Path, "--format", "csv").Exits(0).Rows);
    }

    [Fact]
    public void JSON_has_numbers_truth_values_and_nulls()
    {
        using var text = new StringWriter();
        JsonOutput.Write(
            new OutputTable(
                ["a", "b", "c", "d"],
                [
                    ["\"\u001b\n", 1e-9, true, Field.Empty],
                ]
            ),
            text
        );

        var row = JsonDocument.Parse(text.ToString()).RootElement[0];

        Assert.Equal(
            ("\"\u001b\n", 1e-9, true, JsonValueKind.Null),
            (
                row.GetProperty("a").GetString(),
                row.GetProperty("b").GetDouble(),
                row.GetProperty("c").GetBoolean(),
                row.GetProperty("d").ValueKind
            )
        );
    }

    [Fact]
    public void No_control_character_reaches_the_terminal()
    {
        using var folder = Files.Folder(("inventory.toml", "\"\\u001b[2J\\u202e\" = 1"));

        var error = Tool.Run("compile", folder.Path).Exits(2).Error;

        Assert.Contains("\\u001b[2J\\u202e", error);
        Assert.DoesNotContain('\u001b', error);
    }
}
