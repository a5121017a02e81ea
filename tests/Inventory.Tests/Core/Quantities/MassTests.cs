using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Quantities;

public class MassTests
{
    /// <summary>2.5 t in each unit. The pound is 0.45359237 kg by definition, and the short ton is 2,000 lb.</summary>
    private static readonly Dictionary<Unit, double> TwoAndAHalfTonnes = new()
    {
        [Unit.Nanogram] = 2_500_000_000_000_000,
        [Unit.Microgram] = 2_500_000_000_000,
        [Unit.Milligram] = 2_500_000_000,
        [Unit.Gram] = 2_500_000,
        [Unit.Kilogram] = 2_500,
        [Unit.Tonne] = 2.5,
        [Unit.Kilotonne] = 0.0025,
        [Unit.Pound] = 5_511.556_554_621_94,
        [Unit.ShortTon] = 2.755_778_277_310_97,
    };

    [Fact]
    public void A_mass_is_read_from_each_unit() =>
        Assert.All(TwoAndAHalfTonnes, written => Close(2_500_000, Mass.From(written.Value, written.Key).Grams, 1e-14));

    [Fact]
    public void A_mass_is_given_in_each_unit() =>
        Assert.All(TwoAndAHalfTonnes, written =>
            Close(written.Value, Mass.FromGrams(2_500_000).In(written.Key), 1e-14)
        );

    [Fact]
    public void The_named_factories_use_their_units()
    {
        Assert.Equal(2_500, Mass.FromKilograms(2.5).Grams);
        Assert.Equal(2_500_000, Mass.FromTonnes(2.5).Grams);
        Assert.Equal(2_500_000_000, Mass.FromKilotonnes(2.5).Grams);
        Assert.Equal(2.5, Mass.FromGrams(2_500_000).Tonnes);
    }

    [Fact]
    public void A_unit_of_something_else_is_refused()
    {
        Assert.Throws<ArgumentException>(() => Mass.From(1, Unit.GramPerTonne));
        Assert.Throws<ArgumentException>(() => Mass.Zero.In(Unit.NormalCubicMetre));
    }
}
