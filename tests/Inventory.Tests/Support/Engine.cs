using Inventory.Tiers;
using Inventory.Workflow;
using Microsoft.Extensions.DependencyInjection;

namespace Inventory.Tests.Support;

/// <summary>Compiles records in memory, with short ways of writing them.</summary>
internal static class Engine
{
    public static ServiceProvider Services { get; } =
        new ServiceCollection().AddInventory().AddGuidebookTiers().AddSubmissionBuilder().BuildServiceProvider();

    public static InventoryCompiler Compiler => Services.GetRequiredService<InventoryCompiler>();

    public static SubmissionBuilder Builder => Services.GetRequiredService<SubmissionBuilder>();

    public static CompiledInventory Compile(this Project project, Tier tier = Tier.Three) =>
        Compiler
            .Compile(project, tier)
            .Match(inventory => inventory, errors => throw new InvalidOperationException(errors.ToString()));

    public static IReadOnlyList<InputError> Errors(this Project project) =>
        Compiler
            .Compile(project)
            .Match(_ => throw new InvalidOperationException("The project compiled."), errors => errors.Errors);

    /// <summary>The cell's number in its Annex I unit.</summary>
    public static double Number(this Cell cell) => cell.Value.AsT0.In(cell.Pollutant.Unit);

    public static List<Finding> Found(this CompiledInventory inventory, string check) =>
        [.. inventory.Findings.Where(finding => finding.Check == check)];

    public static ProductionRecord Made(int year, double kt, string technology = null, params string[] devices) =>
        new(year, Mass.FromKilotonnes(kt), technology) { Abatement = devices };

    public static FacilityRecord Listed(
        string id,
        int year,
        double? kt,
        string technology = "primary",
        params string[] devices
    ) => new(id, year, technology, kt is { } known ? Mass.FromKilotonnes(known) : null) { Abatement = devices };

    public static ReleaseRecord Released(string id, int year, Pollutant pollutant, double tonnes) =>
        new(id, year, pollutant, Mass.FromTonnes(tonnes));

    public static Factor Own(Pollutant pollutant, double gramsPerTonne, string technology = null) =>
        new(pollutant, FactorValue.FromGramsPerTonne(gramsPerTonne), technology);

    /// <summary>Asserts a cell's emission in tonnes, and its tier if one is given.</summary>
    public static Cell Is(this Cell cell, double tonnes, Tier? tier = null)
    {
        Assert.True(cell.Value.IsT0, cell.ToString());
        Close(tonnes, cell.Value.AsT0.Tonnes);
        Assert.Equal(tier ?? cell.Tier, cell.Tier);
        return cell;
    }

    public static Cell Is(this Cell cell, NotationKey key)
    {
        Assert.Equal((key, null, null), (cell.Value.Value, cell.Tier, cell.Trace));
        return cell;
    }

    /// <summary>Asserts that exactly one finding of a check has these words, and that it has a topic to be folded by.</summary>
    public static Finding Says(this CompiledInventory inventory, string check, Severity severity, string words)
    {
        var found = inventory.Found(check);
        Assert.True(
            found.Count(its => its.Message.Contains(words, StringComparison.Ordinal)) == 1,
            $"Not one {check} with \"{words}\" in:\n{string.Join('\n', found.Select(its => its.Message))}"
        );
        var finding = found.Single(its => its.Message.Contains(words, StringComparison.Ordinal));
        Assert.Equal(severity, finding.Severity);
        Assert.NotEmpty(finding.Topic);
        return finding;
    }

    /// <summary>Asserts that a project has exactly one error, in this column and with these words.</summary>
    public static InputError IsRefused(this Project project, string column, string words)
    {
        var error = Assert.Single(project.Errors());
        Assert.Equal(column, error.Column);
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
        return error;
    }

    public static void Close(double expected, double actual, double relative = 1e-10) =>
        Assert.True(
            Math.Abs(expected - actual) <= relative * Math.Abs(expected),
            FormattableString.Invariant($"Expected {expected:R}, got {actual:R}.")
        );
}
