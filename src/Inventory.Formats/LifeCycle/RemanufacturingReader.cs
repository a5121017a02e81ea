using Inventory.Compilation;
using Inventory.LifeCycle;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Text;
using OneOf;

namespace Inventory.Formats.LifeCycle;

/// <summary>
/// Reads a remanufacturing data file: overrides of aluminium's values, or all those of another material.
/// </summary>
internal static class RemanufacturingReader
{
    // The material is needed, so that another material's rows can never be laid over aluminium's by omission.
    private static readonly Column Material = new("material", Holds.Text);
    private static readonly Column Kind = new("kind", Holds.Text);
    private static readonly Column Item = new("item", Holds.Text);
    private static readonly Column Route = new("route", Holds.Text);
    private static readonly Column Value = new("value", Holds.Amount);
    private static readonly Column Units = new("unit", Holds.Text, "units");
    private static readonly Layout Layout = new(
        "remanufacturing",
        [Material, Kind, Value, Units],
        [Item, Route, new("reference", Holds.Text, "source", "note")]
    );

    /// <summary>The values, or null after an error in the log.</summary>
    public static RemanufacturingSheet? Read(InputFile file, Diagnostics log)
    {
        var (errors, rows, first) = (
            log.Errors.Count,
            new OrderedDictionary<(SheetKind, string, SheetRoute?), SheetRow>(),
            (string?)null
        );
        using (var table = Table.Open(file, log, Layout))
        {
            while (table?.Read() == true)
            {
                var material = table.Required(Material);
                first ??= material;
                if (material is not null && first is not null && MaterialNames.Find(material, [first]) is null)
                {
                    table.Error(
                        Material,
                        $"The file is about {Prose.Quote(first)}. Give each material a file of its own."
                    );
                }

                if (Row(table) is { } row && !rows.TryAdd(row.Key, row))
                {
                    table.Error(
                        Item,
                        $"This is already given in row {rows[row.Key].Source.Row}. Keep one of the two, or their sum."
                    );
                }
            }
        }

        if (first is null && errors == log.Errors.Count)
        {
            log.Error(
                file.Source,
                null,
                "The file has no rows. 'inventory remanufacture --inputs --format csv' prints some to start from."
            );
        }

        return first is null || errors < log.Errors.Count
            ? null
            : RemanufacturingSheet.From(Names.Id(first), [.. rows.Values], file.Source);
    }

    private static SheetRow? Row(Table table)
    {
        var (kind, item, route) = (
            table.Choice(Kind, IdChoices.Of<SheetKind>()),
            table.Optional(Item),
            table.Choice(Route, IdChoices.Of<SheetRoute>(), required: false)
        );
        var figure = table.Amount(Value, required: true);
        var unit = table.Units.Of(figure, Value, Units, Ratio)?.Unit;
        if (!table.RowIsSound || kind is null || figure.Value is null || unit is null)
        {
            return null;
        }

        var row = new SheetRow(kind.Value, Names.Id(item ?? ""), route, figure.Value.Value, unit, table.Source);
        foreach (var fault in row.Faults())
        {
            table.Log.Error(table.Row, fault.Column, fault.Message);
        }

        return row;
    }

    private static OneOf<RatioUnit, string> Ratio(string text) =>
        RatioUnit.Parse(text) is { } unit ? unit : $"{Prose.Quote(text)} is not a known unit. {RatioUnit.Help}";
}
