using Inventory.Data;
using Inventory.Text;
using OneOf;

namespace Inventory.LifeCycle;

/// <summary>
/// The values of one material as a data file lists them, and the step from fuel quantities to energy.
/// </summary>
internal sealed class RemanufacturingSheet(string material, IReadOnlyList<SheetRow> rows, Source source)
{
    public static RemanufacturingSheet Aluminum { get; } =
        new(
            "aluminum",
            EmbeddedTable.Read(typeof(SheetRow).Assembly, "remanufacturing-aluminum.csv").ConvertAll(PublishedRow),
            new Source("Dumas (2006)")
        );

    public string Material => material;

    public IReadOnlyList<SheetRow> Rows => rows;

    /// <summary>
    /// A user's rows. For aluminium they replace the published ones; another material keeps only the energy contents of
    /// fuels.
    /// </summary>
    public static RemanufacturingSheet From(string material, IReadOnlyList<SheetRow> own, Source source)
    {
        var isAluminum = MaterialNames.Find(material, [Aluminum.Material]) is not null;
        var published = Aluminum.Rows.Where(row => isAluminum || row.Kind == SheetKind.EnergyContent);
        return new RemanufacturingSheet(
            isAluminum ? Aluminum.Material : material,
            [.. published.Concat(own).GroupBy(row => row.Key).Select(same => same.Last())],
            source
        );
    }

    public OneOf<RemanufacturedMaterial, InputErrors> ToMaterial()
    {
        var errors = new List<InputError>();
        var virgin = Route(SheetRoute.Virgin, errors);
        var recycled = Route(SheetRoute.Recycled, errors);
        var scrap = rows.FirstOrDefault(row => row.Kind == SheetKind.ScrapInput);
        if (scrap is null)
        {
            errors.Add(
                new InputError(
                    source,
                    null,
                    $"{Prose.Quote(material)} has no scrap-input row. Give the scrap that a tonne of product takes."
                        + Names.Suggestion(material, [Aluminum.Material])
                )
            );
        }

        if (scrap is null || errors.Count > 0)
        {
            return new InputErrors([.. errors.OrderBy(error => error.Source.Row)]);
        }

        return new RemanufacturedMaterial(material, TonnesPerTonne(scrap.Base), virgin, recycled);
    }

    private static SheetRow PublishedRow(EmbeddedRow row) =>
        new(
            Ids.Parse<SheetKind>(row["kind"]),
            row["item"],
            row["route"].Length == 0 ? null : Ids.Parse<SheetRoute>(row["route"]),
            row.Number("value"),
            RatioUnit.Parse(row["unit"]) ?? throw new InvalidOperationException($"Unknown unit {row["unit"]}."),
            new Source($"Dumas (2006), {row["table"]}")
        );

    private static MassPerTonne TonnesPerTonne(double? tonnes) =>
        MassPerTonne.FromKilogramsPerTonne((tonnes ?? 0) * 1000);

    private ManufacturingRoute Route(SheetRoute route, List<InputError> errors)
    {
        var fuels = rows.Where(row => row.Route == route && row.IsFuel).ToList();
        if (fuels.Count == 0)
        {
            errors.Add(
                new InputError(source, null, $"The {route.Id()} route uses no energy. Give its fuels, or a row with 0.")
            );
        }

        var energy = fuels
            .GroupBy(fuel => (EnergyKind)fuel.Kind)
            .ToDictionary(
                kind => kind.Key,
                kind => EnergyPerTonne.FromGigajoulesPerTonne(kind.Sum(fuel => Gigajoules(fuel, errors)))
            );
        var electricity = fuels.Find(fuel => fuel is { Kind: SheetKind.Process, Item: SheetRow.Electricity })?.Base
            ?? 0;
        var releases = new OrderedDictionary<string, ManufacturingRelease>();
        foreach (var release in rows.Where(row => row.IsRelease).GroupBy(row => row.Item))
        {
            releases[release.Key] = Release([.. release], route, electricity, errors);
        }

        return new ManufacturingRoute(energy, releases);
    }

    /// <summary>One release on one route, from its rows for both routes and the route's electricity in GJ/t.</summary>
    private ManufacturingRelease Release(
        List<SheetRow> parts,
        SheetRoute route,
        double electricity,
        List<InputError> errors
    )
    {
        double? Part(SheetKind kind) => parts.Find(row => row.Route == route && row.Kind == kind)?.Base;

        var process = Part(SheetKind.ProcessRelease);
        var fuel = Part(SheetKind.FuelRelease);
        if (process is null && fuel is null)
        {
            errors.Add(MissingRelease(parts[0], route));
        }

        // Only the grid's release can be given for both routes at once.
        var grid = Part(SheetKind.GridRelease) ?? parts.Find(row => row.Route is null)?.Base;
        var byDefault = Part(SheetKind.DefaultGeneration);
        var actual = Part(SheetKind.ActualGeneration) ?? (grid * electricity) ?? byDefault;
        return new ManufacturingRelease(
            TonnesPerTonne(process),
            TonnesPerTonne(fuel),
            TonnesPerTonne(byDefault),
            TonnesPerTonne(actual)
        );
    }

    private InputError MissingRelease(SheetRow release, SheetRoute route)
    {
        var others = rows.Where(row => row.IsRelease && row.Item != release.Item).Select(row => row.Item);
        return release.Fault(
            "item",
            $"{release.Item} has no process-release or fuel-release on the {route.Id()} route. "
                + $"Give one, even if it is 0.{Names.Suggestion(release.Item, others)}"
        );
    }

    /// <summary>The energy of a fuel for a tonne of product, or 0 after an error.</summary>
    private double Gigajoules(SheetRow fuel, List<InputError> errors)
    {
        // Electricity is converted although it is energy, because it counts as the fuel that generates it.
        var isGivenAsEnergy = fuel.Unit.Of is Measure.Heat or Measure.Power;
        if (isGivenAsEnergy && fuel.Item != SheetRow.Electricity)
        {
            return fuel.Base;
        }

        var contents = rows.Where(row => row.Kind == SheetKind.EnergyContent).ToList();
        var content = contents.Where(row => fuel.Burns(row.Item)).MaxBy(row => row.Item.Length);
        if (content is null)
        {
            var suggestion = Names.Suggestion(fuel.Item, contents.Select(row => row.Item));
            errors.Add(
                fuel.Fault(
                    "item",
                    $"No energy content is known for {Prose.Quote(fuel.Item)}.{suggestion} "
                        + "Add an energy-content row, or give it in Btu or GJ."
                )
            );
            return 0;
        }

        if (content.Unit.Per != fuel.Unit.Of)
        {
            var usersRow = fuel.IsFromUser ? fuel : content;
            errors.Add(
                usersRow.Fault(
                    "unit",
                    $"{fuel.Item} is in {fuel.Unit.Symbol}, but its energy content is in "
                        + $"{content.Unit.Symbol}. Give both by mass or both by volume."
                )
            );
            return 0;
        }

        return fuel.Base * content.Base;
    }
}
