using System.CommandLine;

namespace Inventory.Cli.Commands;

/// <summary>The commands, in the order of the help.</summary>
internal static class CommandList
{
    public static Command[] Create() =>
        [
            new InitCommand(),
            new InspectCommand(),
            new CompileCommand(),
            new ExplainCommand(),
            new FactorsCommand(),
            new ExtractCommand(),
            new BatCommand(),
            new UncertaintyCommand(),
            new ReviewCommand(),
            new KeyCategoriesCommand(),
            new DiffCommand(),
            new PlantsCommand(),
            new Command("ghg", "Life-cycle greenhouse gas factors: a memo beside the inventory.")
            {
                new GhgFactorsCommand(),
                new GhgDeriveCommand(),
                new GhgCompareCommand(),
            },
            new RemanufactureCommand(),
        ];
}
