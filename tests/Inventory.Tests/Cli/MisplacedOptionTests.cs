using Inventory.Tests.Support;

namespace Inventory.Tests.Cli;

public sealed class MisplacedOptionTests : IDisposable
{
    private readonly TempFolder folder = new TempFolder().With(
        "p/production.csv",
        "year,production,unit\n2020,100,kt\n"
    );

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("init --force", "'--force' is not a command")]
    [InlineData("init -f", "'-f' is not a command")]
    [InlineData("init --version", "'--version' is not a command")]
    [InlineData("compile --pubilc", "Did you mean '--public'?")]
    [InlineData("compile PROJECT --out --public", "--out needs a value")]
    [InlineData("compile PROJECT --out= --public", "--out needs a value")]
    [InlineData("compile PROJECT --out -p", "--out needs a value")]
    [InlineData("compile PROJECT --out -- --public", "--out needs a value")]
    [InlineData("compile PROJECT --out OUT --sheet --public", "--sheet needs a value")]
    [InlineData("compile PROJECT --out OUT --into --public", "--into needs a value")]
    [InlineData("compile PROJECT --out OUT --previous --tier=1", "--previous")]
    [InlineData("compile PROJECT --out OUT --format --public", "--format needs a value")]
    [InlineData("ghg derive --retention --no-sinks", "--retention needs a value")]
    public void An_option_is_neither_a_value_nor_an_argument(string line, string message)
    {
        var before = Files.State(folder.Path);

        var result = Run(line).Exits(2);

        Assert.Contains(message, result.Error);
        Assert.Empty(result.Output);
        Assert.Equal(before, Files.State(folder.Path));
    }

    [Theory]
    [InlineData("uncertainty PROJECT --draws 10 --seed -5")]
    [InlineData("compile PROJECT --sheet=--odd")]
    [InlineData("compile PROJECT --sheet=--public --public")]
    [InlineData("compile --public -- PROJECT")]
    public void A_negative_number_and_an_attached_value_are_values(string line) => Run(line).Exits(0);

    private RunResult Run(string line) =>
        Tool.Run([
            .. line.Split(' ')
                .Select(word =>
                    word switch
                    {
                        "PROJECT" => folder["p"],
                        "OUT" => folder["out"],
                        _ => word,
                    }
                ),
        ]);
}
