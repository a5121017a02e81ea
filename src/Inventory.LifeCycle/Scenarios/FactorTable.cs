using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>Finds the factor of a flow, or says why there is none.</summary>
internal sealed class FactorTable(GhgSource source, IEnumerable<GhgFactor> factors)
{
    private readonly Dictionary<(string, Pathway), GhgFactor> byKey = factors.ToDictionary(factor =>
        (factor.Material, factor.Pathway)
    );
    private readonly Dictionary<string, string?> ids = [];

    /// <summary>The message for a material that a source lacks, with the remedy.</summary>
    public static string Unknown(string name, GhgSource source)
    {
        var others = GhgSource
            .All.Where(other => MaterialNames.Find(name, other.Materials) is not null)
            .Select(other => other.Id)
            .ToList();
        var materials = Prose.List(source.Materials, "or");
        var remedy =
            others.Count > 0
                ? $"It is in {Prose.List(others)}: choose another source, or use {materials}."
                : $"Use {materials}.";
        return $"{source.Id} has no material {Prose.Quote(name)}.{Names.Suggestion(name, source.Materials)} {remedy}";
    }

    /// <summary>The source's id for a flow's material, or null if the source lacks it.</summary>
    public string? Material(MaterialFlow flow)
    {
        if (!ids.TryGetValue(flow.Material, out var id))
        {
            id = MaterialNames.Find(flow.Material, source.Materials);
            ids[flow.Material] = id;
        }

        return id;
    }

    /// <summary>Whether a flow has a mass, and the source has no number for it.</summary>
    public bool LacksFactor(MaterialFlow flow) => flow.Mass != Mass.Zero && Find(flow)?.Value is null;

    public GhgFactor? Find(MaterialFlow flow) =>
        Material(flow) is { } material ? byKey.GetValueOrDefault((material, flow.Pathway)) : null;

    /// <summary>Why a flow has no number, with the remedy.</summary>
    public InputError Fault(MaterialFlow flow)
    {
        if (Material(flow) is not { } material)
        {
            return new InputError(flow.Source, "material", Unknown(flow.Material, source));
        }

        var pathways = byKey
            .Values.Where(factor => factor.Material == material && factor.Value is not null)
            .Select(factor => factor.Pathway.Id());
        var cause = Find(flow) is null
            ? $"{source.Id} has no factor for {flow.Pathway.Id()}."
            : $"Under {source.Id}, {flow.Pathway.Id()} does not apply to {material} (NA).";
        return new InputError(flow.Source, "pathway", $"{cause} Use {Prose.List(pathways, "or")}.");
    }
}
