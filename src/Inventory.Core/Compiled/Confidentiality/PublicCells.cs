using Inventory.Estimation;
using Inventory.Tracing;

namespace Inventory.Confidentiality;

/// <summary>Gives cells their public form. The emission stays, but less may be said of how it came to be.</summary>
internal sealed class PublicCells
{
    /// <summary>The public form of each of the user's references.</summary>
    private readonly Dictionary<string, string> references;
    private readonly Substitution withPublicReferences;

    public PublicCells(FactorBook factors, Redaction redaction)
    {
        references = factors.OwnReferences.Distinct().ToDictionary(text => text, text => redaction.OfLabel(text));
        withPublicReferences = new Substitution(WithPublicReference);
    }

    /// <summary>A cell of an open year. It is whole, unless one of its references quotes a secret figure.</summary>
    public Cell Keep(Cell cell)
    {
        // Only references differ, so every step still has its result.
        Term Redacted(Term term) => withPublicReferences.In(term)!;

        if (cell.Trace is not { } trace || Redacted(trace) == trace)
        {
            return cell;
        }

        var parts = cell.Parts.Select(part => part with { Emission = Redacted(part.Emission) });
        return new Cell(cell, cell.Reason, Redacted(trace), [.. parts]) { Remainder = cell.Remainder };
    }

    /// <summary>
    /// A cell of an abridged year. It keeps its derivation only if that is made of open reports alone.
    /// </summary>
    public static Cell Abridge(Cell cell)
    {
        if (cell.Trace is not { } trace)
        {
            return AbridgeKey(cell);
        }

        var notAnOpenReport = new InputSearch(input => input.Confidential || input.Kind != InputKind.Report);
        if (!notAnOpenReport.Reaches(trace))
        {
            return new Cell(cell, "The plants' own figures are added up.", trace, AbridgeParts(cell));
        }

        const string Reason = "The derivation is withheld, since it would give confidential production away.";
        var result = Bare($"{cell.Pollutant}, derivation withheld", trace.Base, cell.Pollutant);
        return new Cell(cell, Reason, result.Named(cell.Pollutant.Id), AbridgeParts(cell));
    }

    // An estimator's reason for a key names the technologies that produced anything. The decision tree's does not.
    private static Cell AbridgeKey(Cell cell)
    {
        const string Reason = "The reason for the key is withheld, since it rests on confidential production.";
        return cell.Estimator is null ? cell : new Cell(cell, Reason, trace: null, parts: []);
    }

    /// <summary>The bare figures that plants have stated, and one more part for all the rest.</summary>
    private static List<Contribution> AbridgeParts(Cell cell)
    {
        // A plant's part that is estimated from its production would give that away, so it joins the rest.
        var production = new InputSearch(input => input.Confidential || input.Kind == InputKind.Production);
        bool IsStated(Contribution part) =>
            part is { Facility: not null, IsPlantSpecific: true }
            && (part.Basis == Basis.ProcessModel || !production.Reaches(part.Emission));

        var pollutant = cell.Pollutant;
        var parts = new List<Contribution>();
        foreach (var part in cell.Parts.Where(IsStated))
        {
            var emission = Bare($"{pollutant} of {part.Facility}", part.Emission.Base, pollutant);
            parts.Add(part with { Emission = emission, Production = null });
        }

        var rest = cell.Parts.Where(part => !IsStated(part)).ToList();
        if (rest.Count > 0)
        {
            var emission = Bare($"{pollutant}, the rest", rest.Sum(part => part.Emission.Base), pollutant);
            parts.Add(new Contribution(emission, Basis.Factor, Production: null, Facility: null, Technology: null));
        }

        return parts;
    }

    /// <summary>An emission without its calculation.</summary>
    private static Input Bare(string label, double grams, Pollutant pollutant) =>
        new(InputKind.Constant, label, Mass.FromGrams(grams).In(pollutant.Unit), pollutant.Unit)
        {
            Identity = new InputIdentity(InputRole.Withheld) { Pollutant = pollutant },
        };

    private Input WithPublicReference(Input input)
    {
        if (input.Reference is not { } text || !references.TryGetValue(text, out var redacted))
        {
            return input;
        }

        return redacted == text ? input : new Input(input, redacted);
    }
}
