namespace Inventory.Bat;

/// <summary>A weighted mean of valid values, with what their rows say together. The default is the mean of none.</summary>
internal readonly record struct Mean
{
    /// <summary>The mean in mg/Nm³, with each value under a detection limit counted as that limit.</summary>
    public double Milligrams { get; private init; }

    /// <summary>The least that the mean can be: each value under a detection limit counted as zero.</summary>
    public double Least { get; private init; }

    /// <summary>What it counts for in a longer mean: its minutes, or its number of samples.</summary>
    public int Weight { get; init; }

    /// <summary>How many values it is the mean of.</summary>
    public int Count { get; init; }

    /// <summary>How many measured values were under their detection limit.</summary>
    public int UnderLimit { get; private init; }

    /// <summary>The conditions that any of the values states.</summary>
    public int AnyConditions { get; private init; }

    /// <summary>The conditions that all of the values state.</summary>
    public int AllConditions => ~LackingConditions;

    /// <summary>The technology that the values name, if they name exactly one.</summary>
    public string? Technology =>
        (HasPrimary, HasSecondary) switch
        {
            (true, false) => Technologies.Primary,
            (false, true) => Technologies.Secondary,
            _ => null,
        };

    private int LackingConditions { get; init; }

    private bool HasPrimary { get; init; }

    private bool HasSecondary { get; init; }

    public static Mean Of(in Value value, int weight) =>
        new()
        {
            Milligrams = value.Milligrams,
            Least = value.Kind.IsUnderDetectionLimit ? 0 : value.Milligrams,
            Weight = weight,
            Count = 1,
            UnderLimit = value.Kind.IsUnderDetectionLimit ? 1 : 0,
            AnyConditions = value.Kind.Conditions,
            LackingConditions = ~value.Kind.Conditions,
            HasPrimary = value.Kind.Technology == Technologies.Primary,
            HasSecondary = value.Kind.Technology == Technologies.Secondary,
        };

    public static Mean Of(IEnumerable<Mean> parts) => parts.Aggregate(default(Mean), (all, part) => all.With(part));

    /// <summary>The mean of both. It moves towards the other by that one's share, so equal values stay exact.</summary>
    public Mean With(in Mean other)
    {
        var share = (double)other.Weight / (Weight + other.Weight);
        return new Mean
        {
            Milligrams = Milligrams + ((other.Milligrams - Milligrams) * share),
            Least = Least + ((other.Least - Least) * share),
            Weight = Weight + other.Weight,
            Count = Count + other.Count,
            UnderLimit = UnderLimit + other.UnderLimit,
            AnyConditions = AnyConditions | other.AnyConditions,
            LackingConditions = LackingConditions | other.LackingConditions,
            HasPrimary = HasPrimary || other.HasPrimary,
            HasSecondary = HasSecondary || other.HasSecondary,
        };
    }
}
