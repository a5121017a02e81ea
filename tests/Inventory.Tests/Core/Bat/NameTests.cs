using Inventory.Bat;
using Inventory.Tests.Support;
using static Inventory.Tests.Core.Bat.Measured;

namespace Inventory.Tests.Core.Bat;

public class NameTests
{
    [Theory]
    [InlineData(" Anode Furnace ", null, "anode-furnace")]
    [InlineData("ANODE_FURNACE", null, "anode-furnace")]
    [InlineData("Anode furnace no. 2", null, "anode-furnace")]
    [InlineData("Anode furnace (B)", null, "anode-furnace")]
    [InlineData("Anode furnace III", null, "anode-furnace")]
    [InlineData("Anode furnace 12", null, "anode-furnace")]
    [InlineData("Storage, handling and transport of raw materials", null, "raw-materials")]
    [InlineData("Converter", "Primary copper", "primary-smelter")]
    [InlineData("smelting furnace", "secondary", "secondary-smelter")]
    [InlineData("Tank house", null, "tank-house")]
    public void Processes_are_read_as_typed(string name, string? technology, string id) =>
        Assert.Equal(id, One(At(3, process: name) with { Technology = technology }).Process);

    [Theory]
    [InlineData("TSP", "dust")]
    [InlineData("Dust (total)", "dust")]
    [InlineData("Particulate matter (PM)", "dust")]
    [InlineData("Particulate matter (PM10)", "PM10")]
    [InlineData("SO₂", "SO2")]
    [InlineData("Sulphur dioxide", "SO2")]
    [InlineData("TOC", "TVOC")]
    [InlineData("NMVOC", "NMVOC")]
    [InlineData("pcdd/pcdf", "PCDD/F")]
    [InlineData("Mercury and compounds (as Hg)", "Hg")]
    [InlineData("SO3", "SO3")]
    public void Pollutants_are_read_as_typed(string name, string id) =>
        Assert.Equal(id, One(At(3, pollutant: name)).Pollutant);

    [Fact]
    public void Numbered_furnaces_are_not_averaged_together() =>
        Assert.Equal(
            ["Anode furnace 1", "Anode furnace 2"],
            Assess(Hours(2, 3).Select((hour, i) => hour with { Process = $"Anode furnace {i + 1}" }))
                .Periods.Select(period => period.Stack)
        );

    [Fact]
    public void Unknown_names_are_warnings() =>
        Assert.Equal(
            ["bat-unknown-name", "bat-unknown-name"],
            Assess(At(3, process: "tank house"), At(3, pollutant: "dsut")).Checks()
        );

    [Fact]
    public void A_technology_that_contradicts_its_process_is_a_warning() =>
        Assert.Equal(
            ["bat-technology"],
            Assess(At(400, process: "secondary-smelter", pollutant: "SO2") with { Technology = "primary" }).Checks()
        );

    [Fact]
    public void Slips_and_impossible_values_are_refused_together()
    {
        var errors = BatAssessment
            .Of([
                At(3, process: "primary-smeltr"),
                At(3) with
                {
                    Condition = "wet-scruber",
                },
                At(3) with
                {
                    Technology = "secundary",
                },
                At(-1),
                At(1e9),
                At(3) with
                {
                    Facility = " ",
                },
            ])
            .AsT1;

        Assert.Equal(
            ["process", "condition", "technology", "concentration", "concentration", "facility"],
            errors.Errors.Select(error => error.Column)
        );
        Assert.All(["'primary-smelter'?", "'wet-scrubber'?", "'secondary'?"], meant =>
            Assert.Contains(meant, errors.ToString(), StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_listed_plant_gives_the_technology_unless_it_has_two()
    {
        static Verdict VerdictWith(params FacilityRecord[] plants)
        {
            var index = new SeriesIndex(plants, new());
            index.Add(At(400, pollutant: "SO2"));
            return BatAssessment.Of(index, [], BatLevels.Eu2016, new()).Periods[0].Verdict;
        }

        var secondary = Engine.Listed("north", 2023, 10, "secondary");

        Assert.Equal(Verdict.Above, VerdictWith(secondary));
        Assert.Equal(Verdict.NotAssessed, VerdictWith(secondary, Engine.Listed("north", 2023, 10)));
    }
}
