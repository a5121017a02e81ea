using Inventory.Estimation;
using Inventory.Review;
using Inventory.Tracing;

namespace Inventory.Confidentiality;

/// <summary>
/// Builds the inventory that may be published. What is withheld is not in the result at all, so that no writer can show
/// it.
/// </summary>
/// <remarks>
/// The rule is that two projects which differ only in a confidential figure, and have the same emissions, give the same
/// public bytes. <see cref="Secrets"/> finds the abridged years, and each kind of output has one class that keeps the
/// rule: this one for cells and activity, <see cref="PublicFindings"/>, <see cref="Redaction"/> for the user's text,
/// <c>PublicRecalculations</c> and <c>PublicTraces</c> for uncertainty. <see cref="Disclosure"/> warns where the
/// emissions themselves tell. The manual's page on the method lists the exceptions.
/// </remarks>
internal sealed class PublicForm
{
    private readonly Dictionary<string, List<Plant>> histories = [];
    private readonly Redaction redaction;
    private readonly Substitution redactedReferences;

    private PublicForm(CompiledInventory whole)
    {
        redaction = new Redaction(whole);
        var references = whole
            .Factors.OwnReferences.Distinct()
            .ToDictionary(text => text, text => redaction.OfLabel(text));
        redactedReferences = new Substitution(input =>
            input.Reference is { } text && references.TryGetValue(text, out var redacted) && redacted != text
                ? new Input(input, redacted)
                : input
        );
    }

    public static CompiledInventory Of(CompiledInventory whole)
    {
        var secrets = whole.Secrets;
        var form = new PublicForm(whole);
        HashSet<CompiledYear> touched = [.. whole.Years.Concat(whole.Projections).Where(secrets.Touches)];
        var years = secrets.AbridgedYears(touched);
        CompiledYear Publish(CompiledYear year) =>
            touched.Contains(year) ? form.Abridge(year, secrets.WithholdsTotal(year)) : form.Keep(year);

        var review = PublicFindings.Of(whole.Settings.Review, form.redaction);
        var findings = PublicFindings
            .Of(whole.Findings, years)
            .Distinct()
            .Concat(touched.Select(year => Disclosure.Of(year, secrets)).OfType<Finding>())
            .Append(PublicFindings.Notice);
        return whole with
        {
            Years = [.. whole.Years.Select(Publish)],
            Projections = [.. whole.Projections.Select(Publish)],
            Settings = whole.Settings with
            {
                Review = review,
                Version = form.redaction.OfLabel(whole.Settings.Version),
            },
            Factors = whole.Factors.Withholding(years, form.redaction.OfLabel),
            Findings = FindingList.Finish(findings, review, Work.Inventory),
            Secrets = Secrets.None,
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
            [.. year.Cells.Select(Keep)]
        );
    }

    private Cell Keep(Cell cell)
    {
        if (cell.Trace is not { } trace || redactedReferences.In(trace) == trace)
        {
            return cell;
        }

        // Only references differ, so every step still has its result.
        return new Cell(
            cell,
            cell.Reason,
            redactedReferences.In(trace),
            [.. cell.Parts.Select(part => part with { Emission = redactedReferences.In(part.Emission)! })]
        )
        {
            Remainder = cell.Remainder,
        };
    }

    private CompiledYear Abridge(CompiledYear year, bool withholdsTotal)
    {
        var total =
            withholdsTotal || year.Activity.Production is not { } production
                ? null
                : new Input(InputKind.Production, "national production", production.ToMass().Tonnes, Unit.Tonne)
                {
                    Identity = new InputIdentity(InputRole.NationalProduction),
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
            Name = redaction.OfLabel(plant.Name),
            Location = plant.Location,
            StackHeight = plant.StackHeight,
            Share = plant.Share,
            History = histories[plant.Id],
            ReportsByPollutant = plant.ReportsByPollutant,
            Rows =
            [
                .. plant.Rows.Select(row =>
                    row with
                    {
                        Name = redaction.OfLabel(row.Name),
                        Production = isOpen ? row.Production : null,
                    }
                ),
            ],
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
            // An estimator's reason for a key names the technologies that produced anything.
            return cell.Estimator is null
                ? cell
                : new Cell(
                    cell,
                    "The reason for the key is withheld, since it rests on confidential production.",
                    null,
                    []
                );
        }

        Input Bare(string label, double grams) =>
            new(InputKind.Constant, label, Mass.FromGrams(grams).In(cell.Pollutant.Unit), cell.Pollutant.Unit)
            {
                Identity = new InputIdentity(InputRole.Withheld) { Pollutant = cell.Pollutant },
            };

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
