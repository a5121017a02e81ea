using Inventory.Estimation;
using Inventory.LifeCycle;
using Inventory.Reports.Charts;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;
using Inventory.Tracing;

namespace Inventory.Reports.Sections;

/// <summary>What moving 1,000 t from primary to secondary copper does to CO2e, SOx, metals and dioxins.</summary>
internal sealed class TradeOff(Chapter chapter) : Section("trade-off", "From primary to secondary copper")
{
    private static readonly Mass Moved = Mass.FromTonnes(1000);

    private readonly Figures figures = chapter.Figures;

    public override bool IsPresent => chapter.Years.Count + chapter.Inventory.Projections.Count > 0;

    public override void Write(Page page)
    {
        var year = (chapter.Latest ?? chapter.Inventory.Projections[0]).Year;
        var shifts = Pollutant
            .All.Where(p => p == Pollutant.SOx || (p.Order >= Pollutant.Pb.Order && p.Order <= Pollutant.PCDDF.Order))
            .Select(p => new Shift(
                p,
                chapter.Inventory.Factors.Find(Technologies.Primary, p, year),
                chapter.Inventory.Factors.Find(Technologies.Secondary, p, year)
            ))
            .ToList();
        var (footprint, tables) = (CopperFootprint.Under(chapter.Report.GhgSource), new MaterialTables(figures));
        var saved = footprint.ShiftToSecondary(Moved).Tonnes;
        var carbon = figures.Store.Add(
            Describe("life-cycle greenhouse gases", Working.Exact(saved, "t CO2e"))
                .Note($"{GhgMemo.Notice}.")
                .Input(
                    "primary copper",
                    Working.Exact(footprint.Primary.TonnesPerTonne, "t CO2e/t"),
                    footprint.Source.Title
                )
                .Input(
                    "secondary copper",
                    Working.Exact(footprint.Secondary.TonnesPerTonne, "t CO2e/t"),
                    footprint.Source.Title
                )
                .Step("change", "[1] × ([3] − [2])")
        );

        var table = new Table(
            Column.Label("Pollutant"),
            Column.Label("Unit"),
            Column.Number("Primary"),
            Column.Number("95 % interval"),
            Column.Number("Secondary"),
            Column.Number("95 % interval"),
            Column.Number("Change")
        );
        string Thousandfold(double factor) => Wording.Rounded(factor * Moved.Tonnes);
        table.Row(
            $"CO2e (memo)",
            $"t",
            tables.Footprint(footprint, Technologies.Primary, Thousandfold),
            null,
            tables.Footprint(footprint, Technologies.Secondary, Thousandfold),
            null,
            $"<b>{Figures.Open(carbon, Wording.Rounded(saved))}</b>"
        );
        var (rows, moves) = (new List<RangeRow>(), new List<Move>());
        foreach (var shift in shifts)
        {
            var unit = Wording.UnitFor(
                shift.Pollutant,
                Mass.FromGrams(Math.Max(shift.Before?.Base ?? 0, shift.After?.Base ?? 0) * Moved.Grams)
            );
            double Of(Input factor, double value) => value * factor.Unit.Scale * Moved.Grams / unit.Scale;
            Html Amount(FactorMatch? match) =>
                match?.Value.Value is Input factor
                    ? UsedFactors.Open(figures, factor, Wording.Plain(Of(factor, factor.Value), 4))
                    : $"{match?.Value.AsT1 ?? NotationKey.NE}";
            Html? Bounds(Input? factor) =>
                factor?.Interval is { } bounds
                    ? (Html)
                        $"{Wording.Range(Wording.Plain(Of(factor, bounds.Lower), 4), Wording.Plain(Of(factor, bounds.Upper), 4))}"
                    : null;
            Html change = $"{(shift.IsWithheld ? "C" : "NE")}";
            if (shift is { Before: { } before, After: { } after })
            {
                var amount = Tolerance.Same(before.Base, after.Base)
                    ? 0
                    : Of(after, after.Value) - Of(before, before.Value);
                var working = figures.Store.Add(
                    Describe(shift.Pollutant.Id, Working.Exact(amount, unit.Symbol))
                        .Input(before.Label!, before.ToString(DerivationText.Digits), DerivationText.Origin(before))
                        .Input(after.Label!, after.ToString(DerivationText.Digits), DerivationText.Origin(after))
                        .Step("change", "[1] × ([3] − [2])")
                );
                change = $"<b>{Figures.Open(working, Wording.Sign(amount) + Wording.Plain(Math.Abs(amount), 4))}</b>";
                moves.Add(
                    new Move(
                        shift,
                        Math.Sign(amount),
                        $"{shift.Pollutant.Id} by {Figures.Open(working, Wording.With(Wording.Plain(Math.Abs(amount), 4), unit))}"
                    )
                );
                if (before.Base > 0)
                {
                    rows.Add(
                        new RangeRow(
                            shift.Pollutant.Id,
                            Against(before, before),
                            Against(after, before),
                            after.Base / before.Base,
                            amount > 0,
                            amount switch
                            {
                                > 0 => "rises",
                                < 0 => "falls",
                                _ => "same",
                            },
                            working
                        )
                    );
                }
            }

            table.Row(
                $"{shift.Pollutant.Id}",
                $"{(shift.Before is null && shift.After is null ? Wording.Dash : unit.Symbol)}",
                Amount(shift.Primary),
                Bounds(shift.Before),
                Amount(shift.Secondary),
                Bounds(shift.After),
                change
            );
        }

        page.Paragraph(
            $"Life-cycle studies show what recycling does to greenhouse gases, and the Guidebook's factors what it does to air pollutants.",
            $"{page.NextTable} puts the two together for 1,000\u00a0t of copper made from scrap instead of ore, with the Tier\u00a02 factors in force in {year}, before any further abatement."
        );
        Outcome(page, Figures.Open(carbon, $"{Wording.Rounded(-saved)}\u00a0t\u00a0CO2e"), shifts, moves);
        page.Table(
            "Emissions of 1,000 t of primary and of secondary copper, and the change from one to the other",
            table,
            $"NE: not estimated.{(shifts.Exists(shift => shift.IsWithheld) ? " C: the country's own factor is withheld." : "")} A missing factor is not a zero, so no change is given.",
            $"CO2e covers the life cycle to the ingot and has no published interval ({footprint.Source.Title}); the air pollutants cover the smelter's process alone."
        );
        var ratio = footprint.Secondary.TonnesPerTonne / footprint.Primary.TonnesPerTonne;
        rows.Insert(0, new RangeRow("CO2e", null, null, ratio, false, "falls", carbon));
        page.Figure(
            "Secondary against primary copper",
            RangeChart.Draw(
                rows,
                RangeChart.LogScale(rows),
                "Multiple of the factor of primary copper, logarithmic scale",
                "95 % interval, primary",
                "secondary copper",
                "95 % interval, secondary"
            )
        );
    }

    private static Working Describe(string what, string result) =>
        new Working($"Moving 1,000 t from primary to secondary copper: {what}", result).Input(
            "copper moved",
            Working.Exact(Moved, Unit.Tonne)
        );

    private static Interval? Against(Input factor, Input reference) =>
        factor.Interval is { } bounds
            ? new Interval(
                bounds.Lower * factor.Unit.Scale / reference.Base,
                bounds.Upper * factor.Unit.Scale / reference.Base
            )
            : null;

    private static void Outcome(Page page, Html saved, List<Shift> shifts, List<Move> moves)
    {
        Html? Listed(int sign) =>
            moves.Where(move => move.Sign == sign).Select(move => move.Words).ToList() switch
            {
                [] => null,
                [var only] => only,
                var some => $"{Html.Join(", ", some[..^1])} and {some[^1]}",
            };

        static string? Named(IEnumerable<Shift> some) =>
            Wording.List(some.Select(shift => shift.Pollutant)) is { Length: > 0 } names ? names : null;
        page.Paragraph(
            $"Over the life cycle, the move saves {saved}.",
            Listed(-1) is { } falls ? (Html)$"At the smelter it lowers {falls}." : null,
            Listed(1) is { } rises ? (Html)$"It raises {rises}." : null,
            Named(moves.Where(move => move.Sign == 0).Select(move => move.Shift)) is { } same
                ? (Html)$"Both routes have the same factor for {same}."
                : null,
            Named(moves.Where(move => move.Sign != 0 && move.Shift.Overlaps).Select(move => move.Shift)) is { } unsure
                ? (Html)$"For {unsure} the two intervals overlap, so the direction is not certain."
                : null,
            Named(shifts.Except(moves.Select(move => move.Shift))) is { } lacking
                ? (Html)$"For {lacking} a factor is not available for one route or both, so nothing can be said."
                : null
        );
    }

    private sealed record Move(Shift Shift, int Sign, Html Words);

    private sealed record Shift(Pollutant Pollutant, FactorMatch? Primary, FactorMatch? Secondary)
    {
        public Input? Before => Primary?.Value.Value as Input;

        public Input? After => Secondary?.Value.Value as Input;

        public bool IsWithheld => Primary?.Value.Value is NotationKey.C || Secondary?.Value.Value is NotationKey.C;

        /// <summary>Whether the intervals have more than an end in common.</summary>
        public bool Overlaps =>
            Tolerance.Above(Bound(After!, upper: true), Bound(Before!, upper: false))
            && Tolerance.Above(Bound(Before!, upper: true), Bound(After!, upper: false));

        private static double Bound(Input factor, bool upper) =>
            ((upper ? factor.Interval?.Upper : factor.Interval?.Lower) ?? factor.Value) * factor.Unit.Scale;
    }
}
