using Inventory.Formats.Submissions;
using Inventory.Submissions;
using Inventory.Tests.Support;

namespace Inventory.Tests.Formats.Submissions;

public class RealSubmissionTests
{
    [ReferenceFact]
    public void Romania_is_read_from_the_EEA_flat_file()
    {
        var romania = SubmissionFile.Read(ReferenceData.File("eea-clrtap-romania.csv")).AsT0;

        Assert.Equal(("RO", 260), (romania.Country, romania.Rows.Sum(row => row.Emissions.Count)));
        Assert.Equal(Enumerable.Range(1990, 19), romania.Rows.Select(row => row.Year));
        var row = romania.Rows.Single(its => its.Year == 2005);
        foreach (
            var (pollutant, value) in new[]
            {
                (Pollutant.SOx, 0.02737548),
                (Pollutant.Pb, 0.497736),
                (Pollutant.PCDDF, 1.03695),
                (Pollutant.PCB, 7.67343e-05),
                (Pollutant.Hg, 0),
            }
        )
        {
            Engine.Close(value, row.Emissions[pollutant].Value.AsT0.In(pollutant.Unit));
        }

        Assert.False(romania.Rows[^1].Emissions.ContainsKey(Pollutant.Hg));
    }

    [ReferenceTheory]
    [InlineData("webdab-nfr09-sox.txt", 23, "1,005", NotationKey.IE)]
    [InlineData("webdab-nfr14-sox.txt", 24, "915", NotationKey.NO)]
    public void WebDab_gives_one_country_with_its_numbers_and_keys(
        string file,
        int years,
        string others,
        NotationKey norway
    )
    {
        var germany = SubmissionFile.Read(ReferenceData.File(file), "DEU").AsT0;

        Assert.Equal(("DE", years), (germany.Country, germany.Rows.Count));
        Assert.All(germany.Rows, row => Assert.Equal("2C7a", row.Nfr));
        Engine.Close(1.035e9, germany.Rows.Single(row => row.Year == 2008).Grams(Pollutant.SOx).Value);
        Assert.Contains(germany.Findings, finding =>
            finding.Message.Contains($"skipped {others} rows of other countries", StringComparison.Ordinal)
        );
        Assert.Equal(
            norway,
            SubmissionFile
                .Read(ReferenceData.File(file), "NO")
                .AsT0.Rows.Single(row => row.Year == 2008)
                .Emissions[Pollutant.SOx]
                .Value.AsT1
        );
        Engine.Close(
            1.114700203e9,
            SubmissionFile
                .Read(ReferenceData.File(file), "EU15")
                .AsT0.Rows.Single(row => row.Year == 2008)
                .Grams(Pollutant.SOx)
                .Value
        );
        Assert.Contains(
            "several countries",
            SubmissionFile.Read(ReferenceData.File(file)).AsT1.ToString(),
            StringComparison.Ordinal
        );
    }

    [ReferenceFact]
    public void The_Swiss_workbook_is_extracted_and_read_back_the_same()
    {
        var first = Tool.Run("extract", ReferenceData.File("annex-i-switzerland.xlsx"), "--format", "csv").Exits(0);
        using var folder = new TempFolder().With("swiss.csv", first.Output);

        Assert.Contains("CH,2C7a,2021,activity,7.517,,kt,\n", first.Output, StringComparison.Ordinal);
        Assert.Contains("CH,2C7a,2021,SOx,,NA,kt,\n", first.Output, StringComparison.Ordinal);
        Assert.Equal(first.Output, Tool.Run("extract", folder["swiss.csv"], "--format", "csv").Exits(0).Output);
    }

    [ReferenceFact]
    public void Brussels_passes_for_Belgium()
    {
        var brussels = SubmissionFile.Read(ReferenceData.File("annex-i-brussels.xlsx"), "BE").AsT0;

        Assert.Equal(["1A2b", "2C7a"], brussels.Rows.Select(row => row.Nfr).Distinct());
        Assert.Equal(NotationKey.NO, brussels.Rows[^1].Emissions[Pollutant.Pb].Value.AsT1);
    }
}
