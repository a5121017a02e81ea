using System.Reflection;
using Inventory.LifeCycle;

namespace Inventory.Tests.LifeCycle;

public class QuantityTests
{
    [Fact]
    public void Carbon_for_a_short_ton_converts_in_two_named_steps()
    {
        var factor = CarbonPerShortTon.FromTonnesOfCarbon(1).ToCo2e();

        Assert.Equal(3.666666666667, factor.TonnesPerShortTon, 1e-11);
        Assert.Equal(4.041808140056, factor.ToPerTonne().TonnesPerTonne, 1e-11);
        Assert.Equal(1, factor.ToPerTonne().ToPerShortTon().ToCarbon().TonnesOfCarbon, 1e-14);
        Assert.Equal(3.666666666667, (factor.ToPerTonne() * Mass.From(1, Unit.ShortTon)).Tonnes, 1e-11);
    }

    [Fact]
    public void No_operator_joins_carbon_with_CO2e_or_short_tons_with_tonnes()
    {
        Type[] apart = [typeof(CarbonPerShortTon), typeof(Co2ePerShortTon)];
        var operators = typeof(GhgSource)
            .Assembly.GetExportedTypes()
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .Where(method =>
                method.Name.StartsWith("op_", StringComparison.Ordinal)
                && !method.Name.EndsWith("quality", StringComparison.Ordinal)
            )
            .ToList();

        Assert.NotEmpty(operators);
        Assert.DoesNotContain(operators, method =>
            method
                .GetParameters()
                .Select(parameter => parameter.ParameterType)
                .Append(method.ReturnType)
                .Any(apart.Contains)
        );
    }

    [Fact]
    public void Energy_converts_between_US_and_metric_units()
    {
        Assert.Equal(1.163, EnergyPerTonne.FromBtuPerShortTon(1e6).GigajoulesPerTonne, 1e-9);
        Assert.Equal(3412.14163, Energy.FromKilowattHours(1).Btu, 1e-5);
        Assert.Equal(100, Co2ePerEnergy.FromGramsPerKilowattHour(360).KilogramsPerGigajoule, 1e-12);
    }

    [Fact]
    public void A_quantity_cannot_be_NaN() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Co2ePerTonne.FromTonnesPerTonne(double.NaN));
}
