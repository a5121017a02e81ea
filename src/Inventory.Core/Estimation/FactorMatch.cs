using Inventory.Tracing;
using OneOf;

namespace Inventory.Estimation;

/// <summary>Whose factor was found.</summary>
public enum FactorOrigin
{
    /// <summary>The Guidebook's Tier 1 default.</summary>
    Tier1Default,

    /// <summary>The Guidebook's default for the technology.</summary>
    TechnologyDefault,

    /// <summary>The country's own.</summary>
    Own,
}

/// <summary>The factor that holds for a technology, a pollutant and a year.</summary>
public sealed class FactorMatch
{
    internal FactorMatch(Factor factor, FactorOrigin origin)
    {
        Factor = factor;
        Origin = origin;
        var scope = factor.Technology ?? (origin == FactorOrigin.Own ? "all technologies" : "Tier 1");
        var years = factor.IsDated ? $", {factor.FromYear}–{factor.ToYear}" : "";
        var whose = origin == FactorOrigin.Own ? "own " : "";
        var isDust =
            factor.Pollutant == Pollutant.TSP
            || factor.Pollutant == Pollutant.PM10
            || factor.Pollutant == Pollutant.PM25;
        Value = factor.Value.MapT0(value => new Input(
            InputKind.Factor,
            $"{whose}{factor.Pollutant} factor, {scope}{years}",
            value.Value,
            value.Unit
        )
        {
            Source = factor.Source,
            Reference = factor.Reference,
            Interval = factor.Interval,

            // The finer fractions are a profile applied to TSP. Drawn apart, they would often exceed it.
            DrawGroup = isDust ? $"{whose}dust factors, {scope}{years}" : null,
        });
    }

    /// <summary>The row that was found.</summary>
    public Factor Factor { get; }

    /// <summary>Whose it is.</summary>
    public FactorOrigin Origin { get; }

    /// <summary>The factor, ready to calculate with, or its key.</summary>
    public OneOf<Input, NotationKey> Value { get; }
}
