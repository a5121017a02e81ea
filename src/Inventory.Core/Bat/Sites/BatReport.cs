namespace Inventory.Bat;

/// <summary>
/// A plant's yearly report as a mean concentration, beside the highest upper end among the BAT levels of its
/// technology: a row of <c>bat-reports.csv</c>. The report includes diffuse emissions, so it proves no exceedance.
/// </summary>
public sealed record BatReport
{
    internal BatReport(string facility, int year, Pollutant reported)
    {
        Facility = facility;
        Year = year;
        Reported = reported;
    }

    /// <summary>The plant.</summary>
    public string Facility { get; }

    /// <summary>The calendar year.</summary>
    public int Year { get; }

    /// <summary>The pollutant, under the name that <see cref="BatPeriod.Pollutant"/> has: TSP is <c>dust</c>.</summary>
    public string Pollutant => BatNames.PollutantOrOwn(Reported.Id);

    /// <summary>What the whole site reported.</summary>
    public Mass Amount { get; internal init; }

    /// <summary>The gas that the whole site released in the year.</summary>
    public GasVolume GasVolume { get; internal init; }

    /// <summary>The amount divided by the gas.</summary>
    public Concentration Concentration => Concentration.PerNm3(Amount * (1 / GasVolume.Nm3));

    /// <summary>The highest upper end among the levels for the plant's technology.</summary>
    public Concentration Upper { get; internal init; }

    /// <summary>What the site would emit with all its gas at <see cref="Upper"/>.</summary>
    public Mass AmountAtUpper => Mass.From(Upper.MilligramsPerNm3 * GasVolume.Nm3, Unit.Milligram);

    /// <summary>The pollutant of Annex I.</summary>
    internal Pollutant Reported { get; }

    /// <summary>The part of the site's releases that is due to copper.</summary>
    internal Fraction Share { get; init; }

    internal bool IsAbove => Tolerance.Above(Amount.Grams, AmountAtUpper.Grams);

    /// <summary>How far the category's emission would fall with the site at the upper end.</summary>
    internal Mass Fall => IsAbove ? (Amount - AmountAtUpper) * Share.Ratio : Mass.Zero;
}
