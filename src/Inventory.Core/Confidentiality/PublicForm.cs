using Inventory.Estimation;
using Inventory.Review;
using Inventory.Tracing;

namespace Inventory.Confidentiality;

/// <summary>
/// Builds the inventory that may be published. What is withheld is not in the result at all, so that no writer can show it.
/// </summary>
internal sealed class PublicForm
{
    private readonly Dictionary<string, List<Plant>> histories = [];

    public static CompiledInventory Of(CompiledInventory whole)
    {
        var (secrets, form) = (whole.Secrets, new PublicForm());
        HashSet<CompiledYear> touched = [.. whole.Years.Concat(whole.Projections).Where(secrets.Touches)];
        HashSet<int> years = [.. secrets.Years, .. touched.Select(year => year.Year)];
        CompiledYear Publish(CompiledYear year) =>
            touched.Contains(year) ? form.Abridge(year, secrets.WithholdsTotal(year)) : form.Keep(year);

        var review = PublicFindings.WithoutFigures(whole.Settings.Review);
        var findings = whole
            .Findings.Select(finding => PublicFindings.Of(finding, years))
            .Distinct()
            .Concat(touched.Select(year => Disclosure.Of(year, secrets)).OfType<Finding>());
        return whole with
        {
            Years = [.. whole.Years.Select(Publish)],
            Projections = [.. whole.Projections.Select(Publish)],
            Settings = whole.Settings with { Review = review },
            Factors = whole.Factors.Withholding(years),
            Findings = FindingList.Finish(findings, review),
        };
    }

    private CompiledYear Keep(CompiledYear year)
    {
        var activity = year.Activity;
        return new CompiledYear(
            new YearActivity(
                year.Year,
                activity.Production,
                activity.Strata,
                [.. activity.Plants.Select(plant => Copy(plant, isOpen: true))]
            ),
            year.Scenario,
            year.Cells
        );
    }

    private CompiledYear Abridge(CompiledYear year, bool withholdsTotal)
    {
        var total =
            withholdsTotal || year.Activity.Production is not { } production
                ? null
                : new Input(InputKind.Production, "national production", production.ToMass().Tonnes, Unit.Tonne)
                {
                    Year = year.Year,
                };
        var activity = new YearActivity(
            year.Year,
            total,
            [],
            [.. year.Activity.Plants.Select(plant => Copy(plant, isOpen: false))]
        );
        return new CompiledYear(activity, year.Scenario, [.. year.Cells.Select(Abridge)], withholdsTotal)
        {
            IsAbridged = true,
        };
    }

    // The plants of open years are copied too, since their history leads to the other years.
    private Plant Copy(Plant plant, bool isOpen)
    {
        histories.TryAdd(plant.Id, []);
        var copy = new Plant(plant.Id, plant.Year)
        {
            Name = plant.Name,
            Location = plant.Location,
            StackHeight = plant.StackHeight,
            Share = plant.Share,
            History = histories[plant.Id],
            ReportsByPollutant = plant.ReportsByPollutant,
            Rows = isOpen ? plant.Rows : [.. plant.Rows.Select(row => row with { Production = null })],
            Strata = isOpen ? plant.Strata : [],
            Production = isOpen ? plant.Production : null,
            Steps = isOpen ? plant.Steps : [],
        };
        histories[plant.Id].Add(copy);
        return copy;
    }

    private static Cell Abridge(Cell cell)
    {
        if (cell.Trace is not { } trace)
        {
            return cell;
        }

        Input Bare(string label, double grams) =>
            new(InputKind.Constant, label, Mass.FromGrams(grams).In(cell.Pollutant.Unit), cell.Pollutant.Unit);

        // A plant's part that is estimated from its production would give that away, so it joins the rest.
        var production = new InputSearch(input => input.Confidential || input.Kind == InputKind.Production);
        var open = cell.Parts.ToLookup(part =>
            part is { Facility: not null, IsPlantSpecific: true }
            && (part.Basis == Basis.ProcessModel || !production.Reaches(part.Emission))
        );
        List<Contribution> parts =
        [
            .. open[true]
                .Select(part =>
                    part with
                    {
                        Emission = Bare($"{cell.Pollutant} of {part.Facility}", part.Emission.Base),
                        Production = null,
                    }
                ),
        ];
        if (open[false].Any())
        {
            parts.Add(
                new Contribution(
                    Bare($"{cell.Pollutant}, the rest", open[false].Sum(part => part.Emission.Base)),
                    Basis.Factor,
                    null,
                    null,
                    null
                )
            );
        }

        return new InputSearch(input => input.Confidential || input.Kind != InputKind.Report).Reaches(trace)
            ? new Cell(
                cell,
                "The derivation is withheld, since it would give confidential production away.",
                Bare($"{cell.Pollutant}, derivation withheld", trace.Base).Named(cell.Pollutant.Id),
                parts
            )
            : new Cell(cell, "The plants' own figures are added up.", trace, parts);
    }
}
