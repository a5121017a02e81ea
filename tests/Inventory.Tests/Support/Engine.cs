using Inventory.Tiers;
using Microsoft.Extensions.DependencyInjection;

namespace Inventory.Tests.Support;

/// <summary>Compiles records in memory, with short ways of writing them.</summary>
internal static class Engine
{
    public static ServiceProvider Services { get; } = new ServiceCollection().AddInventory().AddGuidebookTiers().BuildServiceProvider();

    public static InventoryCompiler Compiler => Services.GetRequiredService<InventoryCompiler>();

    public static CompiledInventory Compile(this Project project, Tier tier = Tier.Three) =>
        Compiler.Compile(project, tier).Match(inventory => inventory, errors => throw new InvalidOperationException(errors.ToString()));

    public static IReadOnlyList<InputError> Errors(this Project project) =>
        Compiler.Compile(project).Match(_ => throw new InvalidOperationException("The project compiled."), errors => errors.Errors);

    /// <summary>The cell's number in its Annex I unit.</summary>
    public static double Number(this Cell cell) => cell.Value.AsT0.In(cell.Pollutant.Unit);

    public static List<Finding> Found(this CompiledInventory inventory, string check) => [.. inventory.Findings.Where(finding => finding.Check == check)];

    public static ProductionRecord Made(int year, double kt, string technology = null, params string[] devices) =>
        new(year, Mass.FromKilotonnes(kt), technology) { Abatement = devices };

    public static FacilityRecord Listed(string id, int year, double? kt, string technology = "primary", params string[] devices) =>
        new(id, year, technology, kt is { } known ? Mass.FromKilotonnes(known) : null) { Abatement = devices };

    public static ReleaseRecord Released(string id, int year, Pollutant pollutant, double tonnes) => new(id, year, pollutant, Mass.FromTonnes(tonnes));

    public static void Close(double expected, double actual, double relative = 1e-10) =>
        Assert.True(Math.Abs(expected - actual) <= relative * Math.Abs(expected), FormattableString.Invariant($"Expected {expected:R}, got {actual:R}."));
}
