using System.CommandLine;
using System.Globalization;
using Inventory.Cli.Shell;
using Inventory.Uncertainty;

namespace Inventory.Cli.Options;

/// <summary>The options of every command that runs Monte Carlo.</summary>
internal sealed class DrawOptions
{
    private readonly Option<int?> draws = Choices.Whole(
        "--draws",
        "N",
        "The number of Monte Carlo draws. Default: 100000, or fewer for a large project.",
        least: 1,
        most: UncertaintyOptions.MostDraws
    );
    private readonly Option<long?> seed = Choices.Parsed(
        "--seed",
        "N",
        "The seed of the draws. The same one gives the same figures on any machine. Default: 1.",
        ParseSeed,
        _ => "Give a whole number of at most 18 digits."
    );

    /// <summary>Adds them to a command.</summary>
    public DrawOptions(Command command)
    {
        command.Add(draws);
        command.Add(seed);
    }

    public UncertaintyOptions From(Run run)
    {
        var options = new UncertaintyOptions { Draws = run.Get(draws) };
        return run.Get(seed) is { } given ? options with { Seed = given } : options;
    }

    private static long? ParseSeed(string text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value) ? value : null;
}
