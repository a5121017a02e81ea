using Inventory.Formats.Output;
using OneOf;

namespace Inventory.Formats.Results;

/// <summary>An inventory's figures as tables.</summary>
internal static class EmissionTables
{
    public static readonly string[] Columns =
    [
        "country",
        "nfr",
        "year",
        "pollutant",
        "value",
        "notation",
        "unit",
        "tier",
    ];

    /// <summary>One row a cell, as in emissions.csv.</summary>
    public static OutputTable Cells(CompiledInventory inventory) =>
        new(
            Columns,
            inventory.Cells.Select(cell =>
                Row(
                    inventory.Country,
                    inventory.Nfr,
                    cell.Year,
                    cell.Pollutant.Id,
                    cell.Value,
                    cell.Pollutant.Unit,
                    cell.Tier
                )
            )
        );

    public static Field[] Row(
        string country,
        string nfr,
        int year,
        string pollutant,
        OneOf<Mass, NotationKey>? value,
        Unit unit,
        Tier? tier
    ) =>
        [
            country,
            nfr,
            year,
            pollutant,
            value is { IsT0: true } number ? number.AsT0.In(unit) : Field.Empty,
            value is { IsT1: true } key ? key.AsT1.ToString() : null,
            unit.Symbol,
            (int?)tier,
        ];

    /// <summary>Pollutants down and years across, for people. Each number is followed by its tier.</summary>
    public static OutputTable Across(IReadOnlyList<CompiledYear> years, IEnumerable<Pollutant> pollutants)
    {
        static Field Shown(OneOf<Mass, NotationKey> value, Unit unit, Tier? tier) =>
            Field.Figure(
                value.Match(mass => ((Field)mass.In(unit)).Readable, key => key.ToString())
                    + (tier is { } known ? $" T{(int)known}" : "   ")
            );

        Field[] production =
        [
            "production",
            Unit.Kilotonne.Symbol,
            .. years.Select(year => Shown(year.Production, Unit.Kilotonne, null)),
        ];
        return new OutputTable(
            [
                "",
                "unit",
                .. years.Select(year => $"{year.Year}{(year.Scenario is { } scenario ? $" {scenario}" : "")}   "),
            ],
            pollutants
                .Select(p =>
                    (Field[])[p.Id, p.Unit.Symbol, .. years.Select(year => Shown(year[p].Value, p.Unit, year[p].Tier))]
                )
                .Prepend(production)
        );
    }
}
