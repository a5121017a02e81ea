using System.Globalization;
using Inventory.Compilation;
using Inventory.Formats.Output;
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

/// <summary>Reads from trace.csv what each historical cell rests on.</summary>
internal sealed class TraceReader
{
    private static readonly Column Year = new("year", Holds.Year);
    private static readonly Column CellPollutant = new("pollutant", Holds.Text);
    private static readonly Column Kind = new("kind", Holds.Text);
    private static readonly Column Label = new("label", Holds.Text);
    private static readonly Column Equation = new("equation", Holds.Text);
    private static readonly Column Value = new("value", Holds.SmallNumber);
    private static readonly Column InUnit = new("unit", Holds.Text);
    private static readonly Column Notation = new("notation", Holds.Text);

    // A trace of release 1.0.0 lacks the columns from here on.
    private static readonly Column Scenario = new("scenario", Holds.Text);
    private static readonly Column RemainderRule = new("remainder", Holds.Text);
    private static readonly Column Role = new("role", Holds.Text);
    private static readonly Column Facility = new("facility", Holds.Text);
    private static readonly Column Technology = new("technology", Holds.Text);
    private static readonly Column Abatement = new("abatement", Holds.Text);
    private static readonly Column Step = new("process_step", Holds.Text);
    private static readonly Column Substance = new("substance", Holds.Text);
    private static readonly Column FromYear = new("from_year", Holds.Text);
    private static readonly Column ToYear = new("to_year", Holds.Text);

    private static readonly Layout Layout = new(
        "trace",
        [Year, CellPollutant, Kind, Label, Equation, Value, InUnit, Notation],
        [Scenario, RemainderRule, Role, Facility, Technology, Abatement, Step, Substance, FromYear, ToYear]
    )
    {
        IsExport = true,
        Harmless = TraceTable.Columns,
    };

    private readonly Table table;
    private readonly Dictionary<int, SubmissionRow> results;
    private readonly Dictionary<(int Year, Pollutant Pollutant), CellBasis> bases = [];
    private readonly Dictionary<(int Year, Pollutant Pollutant), CellRows> rowsByCell = [];

    private TraceReader(Table table, Submission emissions)
    {
        this.table = table;
        results = emissions.Rows.DistinctBy(row => row.Year).ToDictionary(row => row.Year);
    }

    private bool HasIdentities => table.Has(Role);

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
        using var table = Table.Open(file, log, Layout);
        if (table is null)
        {
            return [];
        }

        var reader = new TraceReader(table, emissions);
        while (table.Read())
        {
            reader.ReadRow();
        }

        return reader.bases;
    }

    private void ReadRow()
    {
        var isProjection = table.Text(Scenario).Length > 0;
        if (
            isProjection
            || table.Year(Year) is not { } year
            || table.Pollutant(CellPollutant) is not { } pollutant
            || table.Required(Kind) is not { } kind
        )
        {
            return;
        }

        rowsByCell.TryAdd((year, pollutant), new CellRows());
        var rows = rowsByCell[(year, pollutant)];
        switch (EnumIds<TraceRowKind>.Find(kind))
        {
            case TraceRowKind.Method:
                ReadMethod(year, pollutant, rows);
                break;
            case TraceRowKind.Step:
                ReadStep(rows);
                break;
            case TraceRowKind.Citation:
                ReadFigure(null, rows);
                break;
            case null when EnumIds<InputKind>.Find(kind) is { } inputKind:
                ReadFigure(inputKind, rows);
                break;
            default:
                table.Error(Kind, $"{Prose.Quote(kind)} is no kind of step. Compile the project again.");
                break;
        }
    }

    private void ReadMethod(int year, Pollutant pollutant, CellRows rows)
    {
        if (!results.TryGetValue(year, out var result) || !Agrees(result, pollutant))
        {
            table.Skip(
                "whose result is not that of emissions.csv, so that no cause is named for their cells",
                Severity.Warning
            );
            return;
        }

        var reason = table.Text(Label);
        bases[(year, pollutant)] = new CellBasis(
            result.Tiers?.GetValueOrDefault(pollutant),
            rows.Figures,
            rows.Equations
        )
        {
            Remainder = HasIdentities ? Id<Remainder>(RemainderRule) : FirstLabels.RemainderRule(reason),
            IsOwnKey = HasIdentities ? Id<InputRole>(Role) == InputRole.OwnFactor : FirstLabels.IsOwnKey(reason),
        };
    }

    private bool Agrees(SubmissionRow result, Pollutant pollutant) =>
        result.Emissions.GetValueOrDefault(pollutant)?.Value switch
        {
            Mass mass => table.Number(Value) is { } value && Tolerance.Same(value, mass.In(pollutant.Unit)),
            NotationKey key => table.Text(Notation) == key.ToString(),
            _ => false,
        };

    private void ReadStep(CellRows rows)
    {
        if (TextOrNull(Equation) is { } equation && !rows.Equations.Contains(equation))
        {
            rows.Equations.Add(equation);
        }
    }

    private void ReadFigure(InputKind? kind, CellRows rows)
    {
        if (table.Number(Value, required: true) is not { } value)
        {
            return;
        }

        // A factor may be given for a mass of throughput, and an estimator of the user's may have a unit of its own.
        if (kind == InputKind.Factor && UnitText.StepFactor(table.Text(InUnit)).TryPickT0(out var unit, out _))
        {
            value *= unit.Scale;
        }

        var identity = HasIdentities ? ReadIdentity() : FirstLabels.Identity(kind, table.Text(Label));
        rows.Figures.Add(new TracedFigure(kind, identity, value));
    }

    private InputIdentity ReadIdentity()
    {
        if (Id<InputRole>(Role) is not ({ } role and not InputRole.Other))
        {
            return InputIdentity.Named(table.Text(Label));
        }

        var sizeClass = Id<SizeClass>(Substance);
        return new InputIdentity(role)
        {
            Facility = TextOrNull(Facility),
            Technology = TextOrNull(Technology),
            Abatement = TextOrNull(Abatement),
            Step = Id<ProcessStep>(Step),
            Pollutant = sizeClass is null && TextOrNull(Substance) is { } id ? Pollutant.Find(id) : null,
            SizeClass = sizeClass,
            FromYear = YearOrNull(FromYear),
            ToYear = YearOrNull(ToYear),
        };
    }

    private T? Id<T>(Column column)
        where T : struct, Enum => EnumIds<T>.Find(table.Text(column));

    private string? TextOrNull(Column column) => table.Text(column) is { Length: > 0 } text ? text : null;

    private int? YearOrNull(Column column) =>
        int.TryParse(table.Text(column), CultureInfo.InvariantCulture, out var year) ? year : null;

    /// <summary>What has been read of one cell. Its rows may stand in any order, as after sorting in a spreadsheet.</summary>
    private sealed class CellRows
    {
        public List<TracedFigure> Figures { get; } = [];

        public List<string> Equations { get; } = [];
    }
}
