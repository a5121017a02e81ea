using Inventory.Compilation;
using Inventory.LifeCycle;
using Inventory.Text;

namespace Inventory.Formats.LifeCycle;

/// <summary>One override as a row of a file or an option gives it.</summary>
/// <param name="Kind">The input that it replaces.</param>
/// <param name="Item">A material, a grade of scrap or a grid, or "".</param>
/// <param name="Value">The figure. A grid has none.</param>
/// <param name="Unit">Its unit, or "".</param>
/// <param name="Source">The row or the option.</param>
internal sealed record OverrideEntry(OverrideKind Kind, string Item, double? Value, string Unit, Source Source);

/// <summary>Checks overrides against a source, wherever they were typed, and gathers them.</summary>
internal sealed class OverrideList(GhgSource source, Diagnostics log)
{
    // Old lignite plants reach about 1,300 g/kWh, and no plant is 10 % efficient: beyond these, the unit has slipped.
    private const double MostGramsPerKilowattHour = 3000;
    private const double MostFuelForElectricity = 10;

    private readonly Dictionary<(OverrideKind Kind, string Item), Source> given = [];
    private GhgOverrides overrides = new();
    private bool mixIsSound = true;

    public void Add(OverrideEntry entry)
    {
        var errors = log.Errors.Count;
        if (!source.Model.Takes.Contains(entry.Kind))
        {
            Fault(
                entry,
                "input",
                $"{source.Id} has no {entry.Kind.Id()} to override. "
                    + (
                        source.Model.Takes.Count == 0
                            ? "Its factors cannot be derived."
                            : $"It takes {Prose.List(source.Model.Takes.Select(kind => kind.Id()))}."
                    )
            );
        }
        else if (Item(entry) is { } item)
        {
            var key = entry.Kind == OverrideKind.Grid ? (OverrideKind.Electricity, "") : (entry.Kind, item);
            overrides =
                !given.TryAdd(key, entry.Source)
                    ? Fault(entry, "input", $"This is already given in {given[key]}. Keep one of the two.")
                : entry.Kind == OverrideKind.Grid
                    ? (
                        entry.Value is null
                            ? overrides with
                            {
                                Grid = item,
                            }
                            : Fault(entry, "value", "A grid has no value. Give your own figure as electricity.")
                    )
                : entry.Value is { } value ? With(entry, item, value)
                : Fault(entry, "value", "A number is needed here.");
        }

        mixIsSound &= entry.Kind != OverrideKind.ScrapMix || errors == log.Errors.Count;
    }

    /// <summary>The overrides. They are fit for the source if the log has no error.</summary>
    public GhgOverrides Close()
    {
        if (mixIsSound && overrides.ScrapMix.Count > 0 && !GhgOverrides.IsWhole(overrides.ScrapMix.Values))
        {
            log.Error(
                given.First(pair => pair.Key.Kind == OverrideKind.ScrapMix).Value,
                null,
                "The scrap mix adds up to "
                    + $"{Numbers.Readable(overrides.ScrapMix.Values.Sum(share => share.Percent), 6)} %. "
                    + "Give shares in percent that add up to 100."
            );
        }

        return overrides;
    }

    private static Dictionary<T, Fraction> Plus<T>(IReadOnlyDictionary<T, Fraction> shares, T key, Fraction share)
        where T : notnull => new(shares) { [key] = share };

    private string? Item(OverrideEntry entry)
    {
        var (noun, known) = entry.Kind switch
        {
            OverrideKind.Grid => ("grid", source.Grids),
            OverrideKind.ScrapMix => ("grade of scrap", [.. Ids.All<ScrapGrade>()]),
            OverrideKind.RecycledContent or OverrideKind.Retention => ("material", source.Materials),
            _ => ("", []),
        };
        var item =
            entry.Item.Length == 0 && noun is "" or "material"
                ? GhgOverrides.AllMaterials
                : MaterialNames.Find(entry.Item, known);
        if (item is null)
        {
            Fault(
                entry,
                "item",
                noun.Length == 0
                    ? $"{entry.Kind.Id()} is one figure for all materials. Leave out {Prose.Quote(entry.Item)}."
                    : (
                        entry.Item.Length == 0
                            ? $"Name the {noun}:"
                            : $"{Prose.Quote(entry.Item)} is not a {noun} of "
                                + $"{source.Id}.{Names.Suggestion(entry.Item, known)} Use"
                    ) + $" {Prose.List(known, "or")}."
            );
        }

        return item;
    }

    private GhgOverrides With(OverrideEntry entry, string item, double value) =>
        entry.Kind switch
        {
            OverrideKind.Electricity => Electricity(entry, value),
            OverrideKind.HeatRate => RatioUnit.Parse(entry.Unit) is { Of: Measure.Heat, Per: Measure.Power } unit
            && value * unit.Scale is > 0.999 and <= MostFuelForElectricity and var ratio
                ? overrides with
                {
                    FuelPerKilowattHour = Energy.FromKilowattHours(ratio),
                }
                : Fault(
                    entry,
                    "value",
                    "Give a heat rate with its unit, from 3,412 to 34,120 Btu/kWh or from 3.6 to 36 MJ/kWh."
                ),
            _ => Share(entry, value) is not { } share
                ? overrides
                : entry.Kind switch
                {
                    OverrideKind.RecycledContent => overrides with
                    {
                        RecycledContent = Plus(overrides.RecycledContent, item, share),
                    },
                    OverrideKind.Retention => overrides with { Retention = Plus(overrides.Retention, item, share) },
                    OverrideKind.ScrapMix => overrides with
                    {
                        ScrapMix = Plus(overrides.ScrapMix, Ids.Parse<ScrapGrade>(item), share),
                    },
                    OverrideKind.SteelRecovery => overrides with { SteelRecovery = share },
                    _ => overrides with { GasCollection = share },
                },
        };

    private GhgOverrides Electricity(OverrideEntry entry, double value)
    {
        if (
            RatioUnit.Parse(FactorUnitText.WithoutGas(entry.Unit))
            is not { Of: Measure.Mass, Per: Measure.Power or Measure.Heat } unit
        )
        {
            return Fault(
                entry,
                "unit",
                "Give the CO2e of delivered electricity with its unit: g/kWh, kg/kWh, kg/MWh, lb/MWh or kg/GJ."
            );
        }

        var factor = Co2ePerEnergy.FromKilogramsPerGigajoule(value * unit.Scale * 1000);
        return factor.GramsPerKilowattHour <= MostGramsPerKilowattHour
            ? overrides with
            {
                Electricity = factor,
            }
            : Fault(
                entry,
                "value",
                $"That is {Numbers.Readable(factor.GramsPerKilowattHour)} g CO2e/kWh, "
                    + $"and no grid reaches {Numbers.Readable(MostGramsPerKilowattHour)}. Check the unit."
            );
    }

    private Fraction? Share(OverrideEntry entry, double value)
    {
        var isRatio = entry.Unit is "t/t" or "fraction";
        var fault =
            !isRatio && entry.Unit is not ("" or "%" or "percent")
                ? $"A share cannot be in {Prose.Quote(entry.Unit)}. Give it in %."
            : entry is { Unit: "", Kind: not OverrideKind.ScrapMix } && value is > 0 and <= 1
                ? $"{Numbers.Format(value)} may be a fraction or a percentage. "
                    + $"Write {Numbers.Format(value * 100)}% or {Numbers.Format(value)}%."
            : value > (isRatio ? 1 : 100) ? "A share cannot exceed 100 %."
            : null;
        if (fault is not null)
        {
            Fault(entry, "value", fault);
            return null;
        }

        return isRatio ? Fraction.FromRatio(value) : Fraction.FromPercent(value);
    }

    private GhgOverrides Fault(OverrideEntry entry, string column, string message)
    {
        log.Error(entry.Source, entry.Source.Row is null ? null : column, message);
        return overrides;
    }
}
