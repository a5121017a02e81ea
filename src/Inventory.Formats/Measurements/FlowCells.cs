using Inventory.Formats.SharedColumns;
using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Text;
using Columns = Inventory.Formats.Measurements.MeasurementColumns;

namespace Inventory.Formats.Measurements;

/// <summary>A row's flow as it was typed, and what turns it into Nm³/h.</summary>
internal readonly record struct TypedFlow(double Figure, Conversion Conversion)
{
    public GasFlow Flow => GasFlow.FromNm3PerHour(Figure * Conversion.Factor);
}

/// <summary>Reads the flow of a stack's gas.</summary>
internal static class FlowCells
{
    /// <summary>The flow, or null where the cell is empty and after an error.</summary>
    /// <param name="table">The table.</param>
    /// <param name="column">The column of flows, or that of concentrations in a row that gives a flow.</param>
    public static TypedFlow? Read(Table table, Column column)
    {
        var figure = table.Text(column) is "NaN" or "nan" ? default : table.Figure(column, mayBeNegative: true);
        var over = table.Units.Over(column);
        var inRow = column == Columns.Concentration ? table.Optional(Columns.Unit) : null;
        if (figure.Value is not { } typed)
        {
            return null;
        }

        var written = inRow ?? figure.Unit ?? figure.Shown?.Words ?? over;
        table.Account.Understand(written ?? "");
        if (FlowUnit.Find(written) is { } normal)
        {
            return new TypedFlow(typed, new Conversion(normal.Nm3PerHour / ConcentrationCells.NormalExpansion(table)));
        }

        if (FlowUnit.Find($"N{written}") is not { } actual)
        {
            table.Error(column, $"The flow is in {Prose.Quote(written ?? "")}. Give it in Nm3/h.");
            return null;
        }

        return GasColumns.Read(table, "A flow in m3/h", "Nm3/h") is { } gas
            ? new TypedFlow(typed, new Conversion(actual.Nm3PerHour / gas.Expansion, RestsOnGas: true))
            : null;
    }
}
