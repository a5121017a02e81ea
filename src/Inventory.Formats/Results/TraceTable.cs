using Inventory.Formats.Output;
using Inventory.Tracing;

namespace Inventory.Formats.Results;

/// <summary>Derivations in the columns of <c>trace.csv</c>.</summary>
internal static class TraceTable
{
    private static readonly (string Name, Func<TraceRow, Field> Of)[] Fields =
    [
        ("year", row => row.Cell.Year),
        ("pollutant", row => row.Cell.Pollutant.Id),
        ("step", row => row.Step),
        ("kind", KindOf),
        ("label", row => row.Term is { } term ? term.Label : row.Cell.Reason),
        ("equation", row => (row.Term as Operation)?.Equation),
        ("formula", row => row.Formula),
        ("value", row => row.Term?.Value ?? row.Cell.Emission?.In(row.Cell.Pollutant.Unit)),
        ("unit", row => (row.Term?.Unit ?? row.Cell.Pollutant.Unit).Symbol),
        ("lower", row => InputOf(row)?.Interval?.Lower),
        ("upper", row => InputOf(row)?.Interval?.Upper),
        ("source", row => InputOf(row)?.Source?.Name),
        ("row", row => InputOf(row)?.Source?.Row),
        ("reference", row => InputOf(row)?.Reference),
        ("uncertainty", row => InputOf(row)?.Uncertainty?.Percent),
        ("notation", row => ResultOf(row)?.Key?.ToString()),
        ("tier", row => (int?)ResultOf(row)?.Tier),
        ("estimator", row => ResultOf(row)?.Estimator),
        ("scenario", row => row.Scenario?.ToString()),
        ("remainder", row => EnumIds<Remainder>.Of(ResultOf(row)?.Remainder)),
        ("role", row => EnumIds<InputRole>.Of(RoleOf(row))),
        ("facility", row => IdentityOf(row)?.Facility),
        ("technology", row => IdentityOf(row)?.Technology),
        ("abatement", row => IdentityOf(row)?.Abatement),
        ("process_step", row => EnumIds<ProcessStep>.Of(IdentityOf(row)?.Step)),
        ("substance", row => IdentityOf(row)?.Pollutant?.Id ?? EnumIds<SizeClass>.Of(IdentityOf(row)?.SizeClass)),
        ("from_year", row => IdentityOf(row)?.FromYear),
        ("to_year", row => IdentityOf(row)?.ToYear),
    ];

    public static IReadOnlyList<string> Columns { get; } = Array.ConvertAll(Fields, field => field.Name);

    public static OutputTable Of(IEnumerable<TraceRow> rows) =>
        new(Columns, rows.Select(row => Array.ConvertAll(Fields, field => field.Of(row))));

    private static Field KindOf(TraceRow row) =>
        row.Term is Input input ? EnumIds<InputKind>.Of(input.Kind) : EnumIds<TraceRowKind>.Of(row.Kind);

    // A key of the country's own stands in the place of an own factor.
    private static InputRole? RoleOf(TraceRow row) =>
        ResultOf(row) is { IsOwnKey: true } ? InputRole.OwnFactor : IdentityOf(row)?.Role;

    private static Cell? ResultOf(TraceRow row) => row.Kind == TraceRowKind.Method ? row.Cell : null;

    private static Input? InputOf(TraceRow row) => row.Term as Input;

    private static InputIdentity? IdentityOf(TraceRow row) =>
        row.Kind is TraceRowKind.Input or TraceRowKind.Citation ? row.Term?.Subject : null;
}
