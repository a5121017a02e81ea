using Inventory.Data;

namespace Inventory.LifeCycle.Models;

/// <summary>One part of a mix, such as a grade of scrap or a province, with its share where 1 is the whole.</summary>
internal sealed record MixPart(string Name, double Share);

/// <summary>The energy of one fuel that a component of manufacture uses.</summary>
internal sealed record FuelUse(GhgComponent Component, string Fuel, EnergyPerTonne Use);

/// <summary>
/// The tables of one publication, named <c>{id}-{kind}.csv</c>. A publication has those that it prints data for,
/// and each is read when it is first needed.
/// </summary>
internal sealed class Publication(string id)
{
    public string Id => id;

    /// <summary>The words of the <c>case</c> column: the variants that are printed.</summary>
    public IReadOnlySet<string> Cases => field ??= FactorRows.SelectMany(rows => rows).SelectMany(Tags).ToHashSet();

    public bool HasEnergy => EnergyRows.Count > 0;

    private ILookup<(string, string), EmbeddedRow> FactorRows => field ??= Read("factors", "material", "pathway");

    private ILookup<(string, string), EmbeddedRow> EnergyRows => field ??= Read("energy", "material", "pathway");

    private ILookup<(string, string), EmbeddedRow> ComponentRows => field ??= Read("components", "material", "pathway");

    private ILookup<(string, string), EmbeddedRow> NoteRows => field ??= Read("notes", "material", "pathway");

    private ILookup<(string, string), EmbeddedRow> EmissionRows => field ??= Read("emissions", "item", "route");

    private ILookup<(string, string), EmbeddedRow> FuelUseRows => field ??= Read("fuel-use", "item", "route");

    private ILookup<(string Name, string Item), EmbeddedRow> ParameterRows =>
        field ??= Read("parameters", "name", "item");

    private ILookup<string, EmbeddedRow> FuelRows => field ??= Read("fuels").ToLookup(row => row["fuel"]);

    public IEnumerable<GhgFactor> Factors(FactorCase which) =>
        from rows in FactorRows
        let row = Closest(rows, which)
        where row is not null
        select new GhgFactor(
            row["material"],
            Ids.Parse<Pathway>(row["pathway"]),
            row["value"] == "NA" ? null : row.Emissions(),
            row["table"]
        )
        {
            Energy = Closest(EnergyRows[rows.Key], which)?.EnergyUse(),
        };

    /// <summary>The parts that are printed for a headline factor.</summary>
    public Breakdown Components(string material, Pathway pathway) => Sum(ComponentRows[(material, pathway.Id())]);

    /// <summary>Emissions that are printed as such, with no fuel table behind them.</summary>
    public Breakdown Stated(string item, string route) => Sum(EmissionRows[(item, route)]);

    public IEnumerable<FuelUse> FuelUse(string item, string route) =>
        FuelUseRows[(item, route)]
            .Select(row => new FuelUse(Ids.Parse<GhgComponent>(row["component"]), row["fuel"], row.EnergyUse()));

    /// <summary>The emissions of a fuel: those of burning it and those of winning it.</summary>
    public Co2ePerEnergy Coefficient(string fuel)
    {
        if (!FuelRows.Contains(fuel))
        {
            throw new InvalidOperationException($"{id} has no fuel {fuel}.");
        }

        return Co2ePerEnergy.FromKilogramsPerGigajoule(
            FuelRows[fuel].Sum(row => row.Coefficient().KilogramsPerGigajoule)
        );
    }

    public EmbeddedRow Parameter(string name, string item = "", string part = "") =>
        ParameterRows[(name, item)].Single(row => row["part"] == part);

    /// <summary>The items that have a parameter of this name.</summary>
    public IEnumerable<string> Items(string name) =>
        ParameterRows.Where(rows => rows.Key.Name == name).Select(rows => rows.Key.Item);

    /// <summary>The parts of an item with their shares. There are none where the item has no such parameter.</summary>
    public List<MixPart> Mix(string name, string item) =>
        [.. ParameterRows[(name, item)].Select(row => new MixPart(row["part"], row.Ratio()))];

    /// <summary>The note for a factor, else that for its pathway, else that for the whole publication.</summary>
    public string? Note(GhgFactor factor, FactorCase which) =>
        Closest(
            [
                .. NoteRows[(factor.Material, factor.Pathway.Id())],
                .. NoteRows[("", factor.Pathway.Id())],
                .. NoteRows[("", "")],
            ],
            which
        )?["note"];

    private static string[] Tags(EmbeddedRow row) => row["case"].Split(' ', StringSplitOptions.RemoveEmptyEntries);

    // A pathway that a variant does not touch has no row for it, and takes the row with the most tags that still fit.
    private static EmbeddedRow? Closest(IEnumerable<EmbeddedRow> rows, FactorCase which) =>
        rows.Where(row => Tags(row).All(which.Tags.Contains)).MaxBy(row => Tags(row).Length);

    private static Breakdown Sum(IEnumerable<EmbeddedRow> rows) =>
        new(rows.Select(row => (Ids.Parse<GhgComponent>(row["component"]), row.Emissions())));

    private ILookup<(string, string), EmbeddedRow> Read(string kind, string first, string second) =>
        Read(kind).ToLookup(row => (row[first], row[second]));

    private List<EmbeddedRow> Read(string kind)
    {
        var assembly = typeof(Publication).Assembly;
        var name = $"{id}-{kind}.csv";
        return assembly.GetManifestResourceInfo(name) is null ? [] : EmbeddedTable.Read(assembly, name);
    }
}
