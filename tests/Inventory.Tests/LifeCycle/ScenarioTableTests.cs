using Inventory.Tests.Support;

namespace Inventory.Tests.LifeCycle;

/// <summary>The layouts of a materials table. In each, 100 t of copper wire move from landfilling to recycling.</summary>
public class ScenarioTableTests
{
    private const string Saving = "-524.700184";

    [Theory]
    [InlineData(
        "Scenario,Material,Tonnes Recycled,Tonnes Landfilled\nNow,Copper wire,NA,100\nPlan,Copper wire,100,-\n"
    )]
    [InlineData(
        "Material,Now recycled (t),Now landfilled (t),Plan recycled (t),Plan landfilled (t)\nCopper wire,0,100,100,0\n"
    )]
    [InlineData(",Now (t),,Plan (t),\nMaterial,Recycled,Landfilled,Recycled,Landfilled\nCopper wire,0,100,100,0\n")]
    [InlineData(
        "Material,Pathway,Now (t),Plan (t),Comment\nCopper wire,Landfilled,100,0,old\nCopper wire,Recycled,0,100,\n"
    )]
    [InlineData(
        "Scenario,Material,Mass (t),Recycled,Landfilled\nNow,Copper wire,200,0%,100%\nPlan,Copper wire,200,50%,50%\n"
    )]
    [InlineData(
        "Scenario,Material,Tonnes generated,Tonnes recycled,Tonnes landfilled\nNow,Copper wire,100,0,100\nPlan,Copper wire,100,100,0\n"
    )]
    [InlineData(
        "scenario,material,pathway,mass (t),share\nNow,copper-wire,landfilling,200,1\nPlan,copper-wire,landfilling,200,0.5\nPlan,copper-wire,recycling,200,0.5\n"
    )]
    [InlineData(
        "scenario,material,pathway,mass (t)\nBaseline,copper-wire,landfilling,150\nPlan,copper-wire,landfilling,50\n,copper-wire,recycling,100\n"
    )]
    [InlineData(
        "scenario,material,pathway,mass (t)\n,copper-wire,landfilling,60\n,copper-wire,landfilling,40\nPlan,copper-wire,recycling,100\n"
    )]
    public void Each_layout_gives_the_saving(string text)
    {
        var result = Compare(text).Exits(0);

        Assert.Equal(["0", Saving], result.Rows.Select(row => row["difference"]));
        Assert.DoesNotContain("warning", result.Error);
    }

    [Fact]
    public void Shares_that_only_describe_the_masses_are_not_applied_again()
    {
        var result = Compare(
                "scenario,material,pathway,mass (t),share\nNow,copper-wire,landfilling,300,75\nNow,copper-wire,recycling,100,25\nPlan,copper-wire,landfilling,200,50\nPlan,copper-wire,recycling,200,50\n"
            )
            .Exits(0);

        Assert.Equal(Saving, result.Rows[1]["difference"]);
        Assert.Contains("warning material-shares", result.Error);
    }

    [Theory]
    [InlineData(
        "Scenario,Material,Generated (t),Recycled,Landfilled\nNow,Copper wire,600,0.4,0.6\n",
        0,
        "do not add up to it"
    )]
    [InlineData(
        "Scenario,Material,Generated (t),Recycled (%),Landfilled (%)\nNow,Copper wire,600,40,70\n",
        0,
        "add up to 110 %"
    )]
    [InlineData(
        "scenario,material,pathway,mass (t)\nNow,copper-wire,landfilling,150\nPlan,copper-wire,landfilling,50\n,copper-wire,recycling,100\n",
        0,
        "may belong to the scenario above it"
    )]
    [InlineData(
        "scenario,material,pathway,mass (t),share\nNow,copper-wire,landfilling,500,50%\nNow,copper-wire,recycling,500,50%\n",
        0,
        "is taken as the whole"
    )]
    [InlineData(
        "material,pathway,mass (t),notes\ncopper-wire,landfilling,5,baseline\ncopper-wire,recycling,5,alternative\n",
        0,
        "added up in one scenario"
    )]
    [InlineData(
        "Scenario,Material,Recycled (%),Landfilled (%)\nNow,Copper wire,40,60\n",
        2,
        "A percentage needs the mass"
    )]
    [InlineData(
        "scenario,material,pathway,mass (t),share\nNow,copper-wire,landfilling,200,140\n",
        2,
        "cannot be more than the whole"
    )]
    public void What_is_in_doubt_is_named(string text, int exit, string words) =>
        Assert.Contains(words, Compare(text).Exits(exit).Error);

    private static RunResult Compare(string text)
    {
        using var folder = new TempFolder().With("plan.csv", text);
        return Tool.Run("ghg", "compare", folder["plan.csv"], "--format", "csv");
    }
}
