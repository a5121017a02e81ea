using Inventory.Text;

namespace Inventory.LifeCycle;

/// <summary>Finds the factor of a flow, or says why there is none.</summary>
internal sealed class FactorTable(GhgSource source, IEnumerable<GhgFactor> factors)
{
    private readonly Dictionary<(string, Pathway), GhgFactor> byKey = factors.ToDictionary(factor =>
        (factor.Material, factor.Pathway)
    );
    private readonly Dictionary<string, string?> ids = [];

    /// <summary>That a source lacks a material, with the remedy.</summary>
    public static string Unknown(string name, GhgSource source)
    {
        List<string> others =
        [
            .. GhgSource
                .All.Where(other => MaterialFlow.Find(name, other.Materials) is not null)
                .Select(other => other.Id),
        ];
        return $"{source.Id} has no material {Prose.Quote(name)}.{Names.Suggestion(name, source.Materials)} "
            + (others.Count > 0 ? $"It is in {Prose.List(others)}: choose another source, or use " : "Use ")
            + $"{Prose.List(source.Materials, "or")}.";
    }

    public string? Material(MaterialFlow flow) =>
        ids.TryGetValue(flow.Material, out var id)
            ? id
            : ids[flow.Material] = MaterialFlow.Find(flow.Material, source.Materials);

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
        return new InputError(
            flow.Source,
            "pathway",
            (
                Find(flow) is null
                    ? $"{source.Id} has no factor for {flow.Pathway.Id()}."
                    : $"Under {source.Id}, {flow.Pathway.Id()} does not apply to {material} (NA)."
            ) + $" Use {Prose.List(pathways, "or")}."
        );
    }
}
