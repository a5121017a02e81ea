using Inventory.Reports.Documents;
using Inventory.Reports.Facts;
using Inventory.Reports.Language;
using Inventory.Text;

namespace Inventory.Reports.Workings;

/// <summary>Production by technology, with a name for each group and a derivation for each part.</summary>
internal sealed class SplitFigures
{
    private const int LongestTechnology = 40;

    private readonly TechnologySplit split;
    private readonly Figures figures;
    private readonly Dictionary<ProductionPart, WorkingId> workingOfPart;

    public SplitFigures(TechnologySplit split, Figures figures)
    {
        this.split = split;
        this.figures = figures;
        workingOfPart = split.Parts.ToDictionary(part => part, AddWorking);
    }

    /// <inheritdoc cref="TechnologySplit.Parts"/>
    public List<ProductionPart> Parts => split.Parts;

    /// <inheritdoc cref="TechnologySplit.Groups"/>
    public List<TechnologyGroup> Groups => split.Groups;

    public ProductionPart? Find(CompiledYear year, TechnologyGroup group) =>
        Parts.Find(part => part.Year == year && part.Group == group);

    public WorkingId WorkingOf(ProductionPart part) => workingOfPart[part];

    /// <summary>A group as a legend or a heading names it.</summary>
    public string Name(TechnologyGroup group) => Prose.Capital(Noun(group));

    /// <summary>A group as it ends the sentence "30 % was …".</summary>
    public string Predicate(TechnologyGroup group) =>
        group is TechnologyGroup.Primary or TechnologyGroup.Secondary
            ? $"{Noun(group)} {figures.Metal}"
            : $"of {Noun(group)}";

    /// <summary>A part's number in kt.</summary>
    public Phrase Amount(ProductionPart part) => Phrase.Figure(Printed.Kilotonnes(part.Kilotonnes), WorkingOf(part));

    /// <summary>A part's share of national production.</summary>
    public Phrase Share(ProductionPart part)
    {
        var name = Name(part.Group);
        var working = new Working($"{name}: share of production, {part.Year.Year}", Printed.Exact(part.Percent, "%"))
            .Input(name, Printed.Exact(part.Kilotonnes, "kt"), link: WorkingOf(part))
            .Input(figures.Traces.ProductionInput(part.Year, Unit.Kilotonne))
            .ResultOf("share", "[1] ÷ [2]");
        return figures.WithWorking(Printed.Percent(part.Percent), working);
    }

    private string Noun(TechnologyGroup group) =>
        group switch
        {
            TechnologyGroup.Primary => "primary",
            TechnologyGroup.Secondary => "secondary",
            TechnologyGroup.Other when split.OnlyOtherTechnology is { } id =>
                $"technology ‘{Wording.Short(id, LongestTechnology)}’",
            TechnologyGroup.Other => "other technologies",
            TechnologyGroup.Unknown => "unknown technology",
            _ => "division withheld",
        };

    private WorkingId AddWorking(ProductionPart part)
    {
        if (part.Sum is null)
        {
            return figures.Traces.OfProduction(part.Year);
        }

        var year = part.Year.Year;
        return figures.Traces.OfProduction(
            $"{Prose.Capital(figures.Metal)} production, {year}: {Name(part.Group)}",
            part.Sum,
            year
        );
    }
}
