using Inventory.Confidentiality;
using Inventory.Tests.Support;
using static Inventory.Pollutant;
using static Inventory.Tests.Support.Engine;

namespace Inventory.Tests.Core.Confidentiality;

public class RedactionTests
{
    private static readonly Project Project = new()
    {
        Production =
        [
            Made(2021, 84),
            Made(2022, 86.317) with
            {
                Confidential = true,
            },
            Made(2023, 1.95) with
            {
                Confidential = true,
            },
            Made(2024, 2.021) with
            {
                Confidential = true,
            },
            Made(2025, 123.4) with
            {
                Confidential = true,
            },
        ],
    };

    private readonly Redaction redaction = new(Project.Compile());

    [Theory]
    [InlineData("Output rose from 1950 to 7300 t after the rebuild.", "Output rose from C to C t after the rebuild.")]
    [InlineData("It was 1960, then 2022 t.", "It was C, then C t.")]
    [InlineData("Closed in 1987, and open since March 1999.", "Closed in 1987, and open since March 1999.")]
    [InlineData("From 2022 to 2023 it made 2021.", "From 2022 to 2023 it made C.")]
    [InlineData("In 2021 86 317 t, in 2000 tonnes.", "In 2021 C t, in C tonnes.")]
    [InlineData("Plant RO4711 made ca86317 or ca86,317.", "Plant RO4711 made caC or caC.")]
    public void An_explanation_keeps_only_what_is_plainly_a_year(string text, string expected) =>
        Assert.Equal(expected, redaction.OfExplanation(text));

    [Theory]
    [InlineData("Output 86317", "Output C")]
    [InlineData("86,317 or 86.317 or 86 317 or 86'317", "C or C or C or C")]
    [InlineData("86,3 and 86,000 and 8.63e4", "C and C and C")]
    [InlineData("about 90 kt, or 0.09 million tonnes a year", "about C kt, or C million tonnes a year")]
    [InlineData("86 317 000 kg, 190 million lb", "C kg, C million lb")]
    [InlineData("v86317, v1.86317, Report No. 86317", "vC, v1.C, Report No. C")]
    [InlineData("Works 1950", "Works C")]
    public void A_label_loses_a_confidential_figure_in_any_form(string text, string expected) =>
        Assert.Equal(expected, redaction.OfLabel(text));

    [Theory]
    [InlineData("Smith et al. (2021), Atmos. Environ. 86(2), pp. 123-190, doi:10.1016/j.atmosenv.2019.04.012")]
    [InlineData("EMEP/EEA Guidebook 2019, 2.C.7.a, Table 3-2; EN 13284-1; measured in 1950")]
    [InlineData("86.3 g/t and 2 kg/t, 99.5 % of PM2.5")]
    [InlineData("Inventory 1990–2025, v1.0, line 2")]
    public void An_ordinary_citation_stays(string text) => Assert.Equal(text, redaction.OfLabel(text));

    [Fact]
    public void The_references_of_an_open_years_derivation_are_redacted()
    {
        var published = (
            Project with
            {
                Production = [Made(2021, 84, "primary", "filter"), Project.Production[1]],
                Factors = [Own(Pb, 7) with { Reference = "factor at 86317" }],
                Devices =
                [
                    new DeviceEfficiency("filter", Pb, Fraction.FromPercent(90)) { Reference = "device at 86.3 kt" },
                ],
            }
        )
            .Compile()
            .ToPublic();

        var explained = published[2021, Pb].Explain();

        Assert.Contains("factor at C", explained);
        Assert.Contains("device at C kt", explained);
    }
}
