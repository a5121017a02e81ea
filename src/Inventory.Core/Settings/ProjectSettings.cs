namespace Inventory;

/// <summary>The choices that <c>inventory.toml</c> holds. Each has a default.</summary>
public sealed record ProjectSettings
{
    /// <summary>The ISO code of the country.</summary>
    public string Country { get; init; } = "XX";

    /// <summary>The code of the category to compile, such as <c>2C5</c>. Null is that of the registered factors: copper.</summary>
    public string? Nfr
    {
        get;
        init => field = NfrCodes.Normal(value);
    }

    /// <summary>The date of the submission. No output takes one from the clock.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>The version of the submission, such as <c>v1.0</c>.</summary>
    public string? Version { get; init; }

    /// <summary>The pollutants for which this is a key category.</summary>
    public IReadOnlyList<Pollutant> KeyCategories { get; init; } = [];

    /// <summary>The year that trends are measured from. Null is the first year with production.</summary>
    public int? BaseYear { get; init; }

    /// <summary>How plant reports are used.</summary>
    public Tier3Settings Tier3 { get; init; } = new();

    /// <summary>How gaps and steps in the series are mended.</summary>
    public TimeSeriesSettings TimeSeries { get; init; } = new();

    /// <summary>The checks' threshold and the expert's explanations.</summary>
    public ReviewSettings Review { get; init; } = new();

    /// <summary>The uncertainties of inputs that state none.</summary>
    public UncertaintySettings Uncertainty { get; init; } = new();

    /// <summary>Where the settings stand, for messages.</summary>
    public Source Source { get; init; } = new("inventory.toml");
}
