using Inventory.Compilation;
using Inventory.Formats.SharedColumns;
using Inventory.LifeCycle;
using Inventory.Tables;
using Inventory.Tables.Files;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using static Inventory.Formats.LifeCycle.MaterialColumns;

namespace Inventory.Formats.LifeCycle;

/// <summary>Reads the rows of the <c>materials</c> table: masses by material and pathway.</summary>
internal sealed class MaterialsReader(Table table, GhgSource source)
{
    private readonly FactorTable factors = new(source, source.Factors());
    private readonly MaterialScenarios scenarios = new(table);
    private readonly HashSet<MaterialFlow> seen = [];
    private readonly List<MaterialRow> rows = [];
    private readonly TwinRows twins = new(table, "are added up in one scenario");
    private bool? bareSharesArePercent;

    private bool BareSharesArePercent => bareSharesArePercent ??= table.BareNumbers(Share).Any(number => number > 1);

    /// <summary>
    /// The sound rows. A material that no source has is a fault, with a remedy from <paramref name="source"/>.
    /// </summary>
    public static List<MaterialFlow> Read(InputFile file, GhgSource source, Diagnostics log)
    {
        using var table = Table.Open(file, log, LayoutsFor(file));
        if (table is null)
        {
            return [];
        }

        var reader = new MaterialsReader(table, source);
        while (table.Read())
        {
            reader.ReadRow();
        }

        return MaterialShares.Apply(reader.rows, table.Log, massesAreWhole: table.Has(Whole));
    }

    private void ReadRow()
    {
        var material = table.Required(Material);
        var pathway = table.Choice(Route, Pathways);
        var year = table.Year(CommonColumns.Year, required: false);
        var scenario = scenarios.Read();
        var (mass, share) = ReadMass();
        var flow = new MaterialFlow(material ?? "", pathway ?? default, mass ?? default)
        {
            Year = year,
            Scenario = scenario,
        };
        if (material is not null && !IsInAnySource(flow))
        {
            table.Error(Material, factors.Fault(flow).Message);
        }

        if (table.RowIsSound && mass is not null)
        {
            WarnOfRepeats(flow);
            rows.Add(new MaterialRow(flow with { Source = table.Source }, share));
        }
    }

    private bool IsInAnySource(MaterialFlow flow) =>
        factors.Material(flow) is not null
        || GhgSource.All.Any(other => MaterialNames.Find(flow.Material, other.Materials) is not null);

    private void WarnOfRepeats(MaterialFlow flow)
    {
        // Without a column of scenarios, a comment may be what tells two scenarios apart, whatever their pathways.
        Pathway? pathway = table.Has(ScenarioName) ? flow.Pathway : null;
        twins.Take((flow.Scenario, flow.Material, flow.Year, pathway));
        if (flow.Mass != Mass.Zero && !seen.Add(flow))
        {
            table.Warn(
                FindingKind.RepeatedRow,
                "a material given twice",
                "an earlier row is repeated, and both are counted. Remove it if it is a copy."
            );
        }
    }

    /// <summary>
    /// The row's mass with the share of it that takes the pathway, or no mass for a cell that does not apply.
    /// </summary>
    private (Mass? Mass, Fraction? Share) ReadMass()
    {
        var isWide = table.Has(Portion);
        var column = isWide ? Portion : Amount;
        var figure = table.Amount(column, required: !isWide);
        if (isWide && figure.Key is NotationKey.NE or NotationKey.C or NotationKey.IE)
        {
            table.Error(
                column,
                $"{figure.Key} would count as no mass at all. Give the figure, or NA where the pathway does not apply."
            );
        }

        if (figure.Value is not { } value)
        {
            return (null, null);
        }

        if (table.IsPercent(figure, column))
        {
            return ReadPartOfWhole(Fraction.FromPercent(value), column);
        }

        // The parts are held against their whole, so they may take its unit.
        table.ExpectSum(Whole);
        var mass = table.Mass(figure, column, Units, UnitText.Material, assumed: UnitOfWhole());
        return (mass, ReadShare());
    }

    private (Mass? Mass, Fraction? Share) ReadPartOfWhole(Fraction share, Column column)
    {
        if (!table.Has(Whole))
        {
            table.Error(
                column,
                "A percentage needs the mass that it is a part of. "
                    + "Add a column 'generated' beside pathways in percent, "
                    + "or give the mass here and the percentage in a column 'share'."
            );
            return (null, null);
        }

        var whole = table.Mass(table.Amount(Whole, required: true), Whole, Units, UnitText.Material);
        RefuseAboveWhole(share, column);
        return (whole, share);
    }

    private string? UnitOfWhole() =>
        table.Units.Over(Whole) is { } text && UnitText.Material(text).Value is Unit ? text : null;

    private Fraction? ReadShare()
    {
        if (table.Share(Share) is not { } share)
        {
            return null;
        }

        var isBare = !table.IsPercent(table.Figure(Share), Share);
        if (isBare && BareSharesArePercent)
        {
            share = Fraction.FromPercent(share.Ratio);
        }

        RefuseAboveWhole(share, Share);
        return share;
    }

    private void RefuseAboveWhole(Fraction share, Column column)
    {
        if (Tolerance.Above(share.Ratio, 1))
        {
            table.Error(column, "A share cannot be more than the whole mass. Write 0.4 or 40 % for four tenths.");
        }
    }
}
