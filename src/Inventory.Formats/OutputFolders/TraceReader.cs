using Inventory.Compilation;
using Inventory.Formats.Results;
using Inventory.Recalculations;
using Inventory.Submissions;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;
using Inventory.Tracing;

namespace Inventory.Formats.OutputFolders;

/// <summary>Reads from trace.csv what each cell rests on.</summary>
internal static class TraceReader
{
    private static readonly Column Year = new("year", Holds.Year);
    private static readonly Column Substance = new("pollutant", Holds.Text);
    private static readonly Column Kind = new("kind", Holds.Text);
    private static readonly Column Label = new("label", Holds.Text);
    private static readonly Column Equation = new("equation", Holds.Text);
    private static readonly Column Value = new("value", Holds.SmallNumber);
    private static readonly Column InUnit = new("unit", Holds.Text);
    private static readonly Column Notation = new("notation", Holds.Text);
    private static readonly Layout Layout = new(
        "trace",
        [Year, Substance, Kind, Label, Equation, Value, InUnit, Notation],
        []
    )
    {
        IsExport = true,
        Harmless = TraceTable.Columns,
    };
    private static readonly Dictionary<string, InputKind> Kinds = Enum.GetValues<InputKind>()
        .ToDictionary(kind => kind.ToString().ToLowerInvariant());

    /// <summary>
    /// The bases of the cells whose traces end in the figures of <paramref name="emissions"/>. A cell that was edited
    /// since has none.
    /// </summary>
    public static Dictionary<(int Year, Pollutant Pollutant), CellBasis> Read(
        InputFile file,
        Submission emissions,
        Diagnostics log
    )
    {
        var rows = emissions.Rows.DistinctBy(row => row.Year).ToDictionary(row => row.Year);
        var bases = new Dictionary<(int, Pollutant), CellBasis>();
        var parts = new Dictionary<(int, Pollutant), (List<TracedFigure> Figures, List<string> Equations)>();
        using var table = Table.Open(file, log, Layout);
        while (table is not null && table.Read())
        {
            if (
                table.Year(Year) is not { } year
                || table.Pollutant(Substance) is not { } pollutant
                || table.Required(Kind) is not { } kind
            )
            {
                continue;
            }

            var (figures, equations) = parts.TryGetValue((year, pollutant), out var known)
                ? known
                : parts[(year, pollutant)] = ([], []);
            if (kind == "method" && rows.TryGetValue(year, out var row) && Agrees(table, row, pollutant))
            {
                bases[(year, pollutant)] = new CellBasis(
                    row.Tiers?.GetValueOrDefault(pollutant),
                    table.Text(Label),
                    figures,
                    equations
                );
            }
            else if (kind == "method")
            {
                table.Skip(
                    "whose result is not that of emissions.csv, so that no cause is named for their cells",
                    Severity.Warning
                );
            }
            else if (kind == "step")
            {
                equations.AddRange(
                    table.Text(Equation) is { Length: > 0 } equation && !equations.Contains(equation) ? [equation] : []
                );
            }
            else if (Figure(table, kind) is { } figure)
            {
                figures.Add(figure);
            }
        }

        return bases;
    }

    private static bool Agrees(Table table, SubmissionRow row, Pollutant pollutant) =>
        row.Emissions.GetValueOrDefault(pollutant)
            ?.Match(
                mass => table.Number(Value) is { } value && Tolerance.Same(value, mass.In(pollutant.Unit)),
                key => table.Text(Notation) == key.ToString()
            )
        ?? false;

    private static TracedFigure? Figure(Table table, string name)
    {
        InputKind? kind = Kinds.TryGetValue(name, out var found) ? found : null;
        if (kind is null && name != "citation")
        {
            table.Error(Kind, $"{Prose.Quote(name)} is no kind of step. Compile the project again.");
            return null;
        }

        // A factor may be given for a mass of throughput, and an estimator of the user's may have a unit of its own.
        var scale =
            kind == InputKind.Factor && UnitText.StepFactor(table.Text(InUnit)).TryPickT0(out var unit, out _)
                ? unit.Scale
                : 1;
        return table.Number(Value, required: true) is { } value
            ? new TracedFigure(kind, table.Text(Label), value * scale)
            : null;
    }
}
