using Inventory.LifeCycle;
using Inventory.LifeCycle.Models;
using Inventory.Reports.Markup;
using Inventory.Reports.Workings;

namespace Inventory.Reports.Sections;

/// <summary>
/// The life-cycle factors of the memo: those of ingot, of the project's materials, and of copper wire in every source.
/// </summary>
internal sealed class MaterialTables(Figures figures)
{
    private const int MostLines = 60;
    private const string PerTonne = "t CO2e/t";

    /// <summary>The derivation of a line that has a number.</summary>
    public static Working Describe(MemoLine line, string what, int? mass = null) =>
        new Working(
            $"Life-cycle greenhouse gases of {what}{(line.Year is { } year ? $", {year}" : "")}",
            Working.Exact(line.Emissions.AsT0.Tonnes, "t CO2e")
        )
            .Note($"{GhgMemo.Notice}.")
            .Input("mass", Working.Exact(line.Mass.AsT0, Unit.Tonne), link: mass)
            .Input("factor", Working.Exact(line.Factor.GetValueOrDefault().TonnesPerTonne, PerTonne), line.Source.Title)
            .Step("emissions", "[1] × [2]");

    /// <summary>The factor of a tonne of ingot, opening to its components.</summary>
    public Html Footprint(CopperFootprint footprint, string technology, Func<double, string>? text = null)
    {
        var model = (CopperLoopModel)footprint.Source.Model;
        var parts =
            technology == Technologies.Primary ? model.Primary(GhgOverrides.None) : model.Secondary(GhgOverrides.None);
        var working = new Working(
            $"Life-cycle factor of {technology} copper ingot",
            Working.Exact(parts.Total.TonnesPerTonne, PerTonne)
        ).Note($"{footprint.Source.Title}.");
        foreach (var part in parts.Parts)
        {
            working.Input(Words(part.Key.Id()), Working.Exact(part.Value.TonnesPerTonne, PerTonne));
        }

        return figures.Open(
            working.Step("sum", string.Join(" + ", working.Inputs.Select((_, i) => $"[{i + 1}]"))),
            text?.Invoke(parts.Total.TonnesPerTonne) ?? Wording.Rounded(parts.Total.TonnesPerTonne)
        );
    }

    public void Materials(Page page, List<MemoLine> lines)
    {
        if (lines.Count == 0)
        {
            return;
        }

        var hasScenarios = lines.Exists(line => line.Scenario is not null);
        page.Subheading("Materials");
        page.Paragraph(
            $"{page.NextTable} gives the greenhouse gases of the materials that were recycled, saved or disposed of.",
            hasScenarios ? (Html)$"Scenarios are alternatives, and are not to be added." : null
        );
        var table = new Table(
            Column.Label("Year"),
            hasScenarios ? Column.Text("Scenario") : null,
            Column.Text("Material"),
            Column.Label("Pathway"),
            Column.Number("Mass", "t"),
            Column.Number("Factor", PerTonne),
            Column.Number("Emissions", "t CO2e")
        );
        foreach (var line in lines.TakeLast(MostLines))
        {
            var pathway = Words(line.Pathway.GetValueOrDefault().Id());
            int? working = line.Emissions.IsT0 ? figures.Store.Add(Describe(line, $"{line.Item}, {pathway}")) : null;
            Html Open(string text) => working is { } id ? Figures.Open(id, text) : $"{text}";
            table.Row(
                line.Year is { } year ? (Html)$"{year}" : null,
                line.Scenario is { } scenario ? (Html)$"{Wording.Short(scenario)}" : null,
                $"{Wording.Short(line.Item)}",
                $"{pathway}",
                Open(line.Mass.Value is Mass mass ? Wording.Plain(mass.Tonnes) : $"{line.Mass.Value}"),
                line.Factor is { } factor ? Open(Wording.Rounded(factor.TonnesPerTonne)) : null,
                Open(line.Emissions.Value is Co2e amount ? Wording.Rounded(amount.Tonnes) : $"{line.Emissions.Value}")
            );
        }

        page.Table(
            "Life-cycle greenhouse gases of materials (memo)",
            table,
            $"Source: {lines[0].Source.Title}. {lines[0].Source.Description} A negative figure is an emission avoided.",
            Wording.Cut(MostLines, lines.Count, "line", "they are the latest, and ghg.csv has them all")
        );
    }

    public void Wire(Page page)
    {
        var factors = CopperFootprint.WireFactors();
        var pathways = Enum.GetValues<Pathway>()
            .Where(pathway => factors.Any(its => its.Factor.Pathway == pathway && its.Factor.Value is not null))
            .ToList();
        page.Subheading("Factors for copper wire");
        page.Paragraph(
            $"The sources print their factors in carbon or in carbon dioxide, for a short ton or for a tonne. {page.NextTable} converts them all to tonnes of CO2e for a metric tonne of wire."
        );
        var table = new Table(
            pathways
                .Select(pathway => Column.Number(Wording.Capital(Words(pathway.Id()))))
                .Prepend(Column.Text("Source"))
        );
        foreach (var source in GhgSource.All)
        {
            Html? Cell(Pathway pathway) =>
                factors.FirstOrDefault(its => its.Source == source && its.Factor.Pathway == pathway).Factor switch
                {
                    null => null,
                    { Value: { } value } factor => figures.Open(
                        Converted(source, factor, value),
                        (value.TonnesPerTonne < 0 ? "−" : "")
                            + Math.Abs(value.TonnesPerTonne)
                                .ToString("0.00", System.Globalization.CultureInfo.InvariantCulture)
                    ),
                    _ => $"NA",
                };

            table.Row([$"{source.Title}<small>{source.Description}</small>", .. pathways.Select(Cell)]);
        }

        page.Table(
            $"Greenhouse gas factors for copper wire, {PerTonne}",
            table,
            "A negative factor is an emission avoided. A dash means that the source has no such factor."
        );
    }

    private static string Words(string id) => id.Replace('-', ' ');

    private static Working Converted(GhgSource source, GhgFactor factor, Co2ePerTonne value) =>
        new Working($"Copper wire, {Words(factor.Pathway.Id())}", Working.Exact(value.TonnesPerTonne, PerTonne))
            .Note(source.Description)
            .Input(
                "published factor",
                Working.Exact(source.Unit.Number(value), source.Unit.Symbol),
                $"{source.Title}; {factor.Reference}"
            )
            .Input(
                $"{PerTonne} in one {source.Unit.Symbol}",
                Working.Exact(source.Unit.Read(1).TonnesPerTonne, ""),
                "A short ton is 0.90718474 t, and a tonne of carbon is 44/12 t of CO2."
            )
            .Step("factor", "[1] × [2]");
}
