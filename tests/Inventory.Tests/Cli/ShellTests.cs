using System.CommandLine;
using Inventory.Cli.Shell;
using Inventory.Cli.Startup;
using Inventory.Tests.Support;

namespace Inventory.Tests.Cli;

public class ShellTests
{
    [Fact]
    public Task Help() => Verify(Tool.Run("--help").Exits(0).Output);

    [Fact]
    public void Every_command_has_help_with_examples_that_parse()
    {
        static IEnumerable<(string[] Path, Verb Verb)> Verbs(Command command, string[] path) =>
            command is Verb verb
                ? [([.. path, verb.Name], verb)]
                : command.Subcommands.SelectMany(inner => Verbs(inner, [.. path, command.Name]));

        Assert.All(CommandList.Create(new Services()).SelectMany(command => Verbs(command, [])), found =>
        {
            Assert.Contains(
                $"Examples:\n  inventory {string.Join(' ', found.Path)}",
                Tool.Run([.. found.Path, "--help"]).Exits(0).Output
            );
            found.Verb.Add(new Option<string>("--format"));
            Assert.All(found.Verb.Examples, example =>
                Assert.Empty(found.Verb.Parse(example.Split(" > ")[0][string.Join(' ', found.Path).Length..]).Errors)
            );
        });
    }

    [Fact]
    public void The_version_is_the_products() =>
        Assert.Matches(@"^\d+\.\d+\.\d+\n$", Tool.Run("--version").Exits(0).Output);

    [Theory]
    [InlineData("compil x", "Did you mean 'compile'?")]
    [InlineData("compile x --strikt", "Did you mean '--strict'?")]
    [InlineData("compile x --tier 4", "--tier cannot be '4'. Give a whole number from 1 to 3.")]
    [InlineData("compile x --format cvs", "Did you mean 'csv'?")]
    [InlineData("compile", "Required argument missing")]
    [InlineData("compile nowhere", "nowhere: There is no such folder or file")]
    [InlineData("ghg", "Name a command: factors, derive or compare.")]
    [InlineData("explain x --year 2020 --pollutant Leed", "Did you mean 'lead'?")]
    public void Misuse_exits_2_with_the_remedy(string line, string message)
    {
        var result = Tool.Run(line.Split(' ')).Exits(2);

        Assert.Contains(message, result.Error);
        Assert.Empty(result.Output);
    }

    [Fact]
    public Task The_factors() => Verify(Tool.Run("factors").Exits(0).Output);

    [Fact]
    public void The_factors_as_CSV_are_the_39_factors_and_49_efficiencies()
    {
        var numbers = Tool.Run("factors", "--format", "csv").Exits(0).Rows.FindAll(row => row["value"].Length > 0);

        Assert.Equal(
            (39, 49),
            (numbers.Count(row => row["device"].Length == 0), numbers.Count(row => row["device"].Length > 0))
        );
    }

    [Fact]
    public Task Explain() =>
        Verify(
            Tool.Run("explain", Repository.Case("tier3-technology"), "--year", "2020", "--pollutant", "so2")
                .Exits(0)
                .Output
        );

    [Fact]
    public void Explain_names_the_years_that_there_are() =>
        Assert.Contains(
            "It has 1990–2024. For the projection, pass --scenario WM.",
            Tool.Run("explain", Repository.Example, "--year", "2030", "--pollutant", "Pb").Exits(2).Error
        );

    [Fact]
    public void A_new_project_compiles_without_a_warning_also_with_its_suggested_settings()
    {
        using var folder = new TempFolder();
        Tool.Run("init", folder["new"]).Exits(0);

        Assert.Equal(52, Tool.Run("compile", folder["new"], "--strict", "--format", "csv").Exits(0).Rows.Count);
        var lines = File.ReadLines(folder["new/inventory.toml"])
            .Where(line => !line.Contains("national_workbook", StringComparison.Ordinal));
        File.WriteAllLines(
            folder["new/inventory.toml"],
            [
                .. lines.Select(line =>
                    line.Contains(" = ", StringComparison.Ordinal) || line.Contains("[[", StringComparison.Ordinal)
                        ? line.TrimStart('#')
                        : line
                ),
            ]
        );
        Assert.Contains(
            "key category",
            Tool.Run("explain", folder["new"], "--year", "2024", "--pollutant", "Pb").Exits(0).Output
        );
    }

    [Fact]
    public void Init_replaces_nothing()
    {
        using var folder = new TempFolder().With("Production.xlsx", "the user's");
        var before = Files.State(folder.Path);

        Assert.Contains("The folder already has Production.xlsx", Tool.Run("init", folder.Path).Exits(2).Error);
        Assert.Equal(before, Files.State(folder.Path));
    }
}
