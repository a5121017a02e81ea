using Inventory.Estimation;
using Inventory.Tracing;

namespace Inventory.Tests.Core.Tracing;

public class TermTests
{
    private static readonly Input Copper = new(InputKind.Production, "copper", 200, Unit.Tonne);
    private static readonly Input Factor = new(InputKind.Factor, "factor", 20, Unit.GramPerTonne);
    private static readonly Input Half = new(InputKind.Constant, "half", 0.5, Unit.One);

    [Fact]
    public void A_result_is_shown_in_the_unit_that_a_reader_expects()
    {
        Assert.Equal("0.004 t", (Copper * Factor).ToString());
        Assert.Equal("10 g/t", (Half * Factor).ToString());
        Assert.Equal("40 g/t", (Factor / Half).ToString());
        Assert.Equal("1", (Factor / Factor).ToString());
        Assert.Equal("4 kg", (Copper * Factor).Named("lead", Unit.Kilogram).ToString());
    }

    [Fact]
    public void A_difference_is_never_negative() => Assert.Equal(0, ((Copper * Half) - Copper).Value);

    [Fact]
    public void Mixing_dimensions_is_misuse()
    {
        Assert.Contains(
            "one dimension",
            Assert.Throws<ArgumentException>(() => Copper + Factor).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<ArgumentException>(() => Copper.Named("copper", Unit.Hour));
        Assert.Throws<ArgumentException>(() => Estimate.Of(Factor, Tier.Two, "A factor is no emission."));
    }

    [Fact]
    public void A_term_is_finite_and_an_input_is_not_negative()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Copper / (Half - Half));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Input(InputKind.Report, "report", -1, Unit.Tonne));
    }

    [Fact]
    public void The_parts_of_an_estimate_must_add_up() =>
        Assert.Throws<ArgumentException>(() =>
            Estimate.Of(Copper, Tier.Two, "Half is missing.", [new(Copper * Half, Basis.Factor, null, null, null)])
        );
}
