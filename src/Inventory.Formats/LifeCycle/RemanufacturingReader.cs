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
        var errorsBefore = log.Errors.Count;
        using var table = Table.Open(file, log, Layout);
        if (table is null)
        {
            return null;
        }

        string? material = null;
        var rows = new OrderedDictionary<(SheetKind, string, SheetRoute?), SheetRow>();
        while (table.Read())
        {
            material = ReadMaterial(table, material);
            if (ReadRow(table) is { } row && !rows.TryAdd(row.Key, row))
            {
                table.Error(
                    Item,
                    $"This is already given in row {rows[row.Key].Source.Row}. Keep one of the two, or their sum."
                );
            }
        }

        if (log.Errors.Count > errorsBefore)
        {
            return null;
        }

        if (material is null)
        {
            log.Error(
                file.Source,
                null,
                "The file has no rows. 'inventory remanufacture --inputs --format csv' prints some to start from."
            );
            return null;
        }

        return RemanufacturingSheet.From(Names.Id(material), [.. rows.Values], file.Source);
    }

    /// <summary>The first material of the file. Another one in the current row is an error.</summary>
    private static string? ReadMaterial(Table table, string? above)
    {
        var own = table.Required(Material);
        if (above is not null && own is not null && MaterialNames.Find(own, [above]) is null)
        {
            table.Error(Material, $"The file is about {Prose.Quote(above)}. Give each material a file of its own.");
        }

        return above ?? own;
    }

    private static SheetRow? ReadRow(Table table)
    {
        var kind = table.Choice(Kind, IdChoices.Of<SheetKind>());
        var item = table.Optional(Item);
        var route = table.Choice(Route, IdChoices.Of<SheetRoute>(), required: false);
        var figure = table.Amount(Value, required: true);
        var unit = table.Units.Of(figure, Value, Units, ParseUnit)?.Unit;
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

    private static OneOf<RatioUnit, string> ParseUnit(string text) =>
        RatioUnit.Parse(text) is { } unit ? unit : $"{Prose.Quote(text)} is not a known unit. {RatioUnit.Help}";
}
