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
            [
                .. EmbeddedTable
                    .Read(typeof(SheetRow).Assembly, "remanufacturing-aluminum.csv")
                    .Select(row => new SheetRow(
                        Ids.Parse<SheetKind>(row["kind"]),
                        row["item"],
                        row["route"].Length == 0 ? null : Ids.Parse<SheetRoute>(row["route"]),
                        row.Number("value"),
                        RatioUnit.Parse(row["unit"])
                            ?? throw new InvalidOperationException($"Unknown unit {row["unit"]}."),
                        new Source($"Dumas (2006), {row["table"]}")
                    )),
            ],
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
        var isAluminum = MaterialFlow.Find(material, [Aluminum.Material]) is not null;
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
        var (virgin, recycled) = (Route(SheetRoute.Virgin, errors), Route(SheetRoute.Recycled, errors));
        var scrap = rows.FirstOrDefault(row => row.Kind == SheetKind.ScrapInput);
        if (scrap is null)
        {
            errors.Add(
                new InputError(
                    source,
                    null,
                    $"{Prose.Quote(material)} has no scrap-input row. "
                        + "Give the scrap that a tonne of product "
                        + $"takes.{Names.Suggestion(material, [Aluminum.Material])}"
                )
            );
        }

        return scrap is null || errors.Count > 0
            ? new InputErrors([.. errors.OrderBy(error => error.Source.Row)])
            : new RemanufacturedMaterial(
                material,
                MassPerTonne.FromKilogramsPerTonne(scrap.Base * 1000),
                virgin,
                recycled
            );
    }

    private ManufacturingRoute Route(SheetRoute route, List<InputError> errors)
    {
        var own = rows.Where(row => row.Route == route).ToList();
        if (!own.Exists(row => row.IsFuel))
        {
            errors.Add(
                new InputError(source, null, $"The {route.Id()} route uses no energy. Give its fuels, or a row with 0.")
            );
        }

        var energy = own.Where(row => row.IsFuel)
            .GroupBy(row => (EnergyKind)row.Kind)
            .ToDictionary(
                fuels => fuels.Key,
                fuels => EnergyPerTonne.FromGigajoulesPerTonne(fuels.Sum(fuel => Gigajoules(fuel, errors)))
            );
        var electricity = own.Find(row => row is { Kind: SheetKind.Process, Item: SheetRow.Electricity })?.Base ?? 0;
        var releases = new OrderedDictionary<string, ManufacturingRelease>();
        foreach (var release in rows.Where(row => row.IsRelease).GroupBy(row => row.Item))
        {
            var parts = release
                .Where(row => row.Route == route)
                .ToDictionary(row => row.Kind, row => (double?)row.Base);
            var grid = parts.GetValueOrDefault(SheetKind.GridRelease)
                ?? release.FirstOrDefault(row => row.Route is null)?.Base;
            if (!parts.ContainsKey(SheetKind.ProcessRelease) && !parts.ContainsKey(SheetKind.FuelRelease))
            {
                errors.Add(
                    release
                        .First()
                        .Fault(
                            "item",
                            $"{release.Key} has no process-release or fuel-release on the {route.Id()} route. "
                                + "Give one, even if it is 0."
                                + Names.Suggestion(
                                    release.Key,
                                    rows.Where(row => row.IsRelease && row.Item != release.Key).Select(row => row.Item)
                                )
                        )
                );
            }

            var usual = parts.GetValueOrDefault(SheetKind.DefaultGeneration);
            releases[release.Key] = new ManufacturingRelease(
                Typed(parts.GetValueOrDefault(SheetKind.ProcessRelease)),
                Typed(parts.GetValueOrDefault(SheetKind.FuelRelease)),
                Typed(usual),
                Typed(parts.GetValueOrDefault(SheetKind.ActualGeneration) ?? (grid * electricity) ?? usual)
            );
        }

        return new ManufacturingRoute(energy, releases);

        static MassPerTonne Typed(double? tonnes) => MassPerTonne.FromKilogramsPerTonne((tonnes ?? 0) * 1000);
    }

    private double Gigajoules(SheetRow fuel, List<InputError> errors)
    {
        if (fuel.Item != SheetRow.Electricity && fuel.Unit.Of is Measure.Heat or Measure.Power)
        {
            return fuel.Base;
        }

        // A vehicle's fuel is named after the vehicle: rail-diesel is diesel.
        var contents = rows.Where(row => row.Kind == SheetKind.EnergyContent).ToList();
        var content = contents
            .Where(row =>
                row.Item == fuel.Item
                || (
                    fuel.Kind == SheetKind.Transportation
                    && fuel.Item.EndsWith($"-{row.Item}", StringComparison.Ordinal)
                )
            )
            .MaxBy(row => row.Item.Length);
        if (content?.Unit.Per == fuel.Unit.Of)
        {
            return fuel.Base * content.Base;
        }

        errors.Add(
            content is null
                ? fuel.Fault(
                    "item",
                    "No energy content is known for "
                        + $"{Prose.Quote(fuel.Item)}.{Names.Suggestion(fuel.Item, contents.Select(row => row.Item))} "
                        + "Add an energy-content row, or give it in Btu or GJ."
                )
                : (fuel.Source.Row is null ? content : fuel).Fault(
                    "unit",
                    $"{fuel.Item} is in {fuel.Unit.Symbol}, but its energy content is in "
                        + $"{content.Unit.Symbol}. Give both by mass or both by volume."
                )
        );
        return 0;
    }
}
