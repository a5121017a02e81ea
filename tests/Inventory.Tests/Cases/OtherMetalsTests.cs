using System.Globalization;
using Inventory.Tests.Support;
using static Inventory.Pollutant;

namespace Inventory.Tests.Cases;

/// <summary>
/// Romania submitted no production for these metals. Each technology's is worked back from one pollutant, so the
/// other pollutants are the check.
/// </summary>
public sealed class OtherMetalsTests : IDisposable
{
    private static readonly Dictionary<string, double> GramsIn = new()
    {
        ["Gg"] = 1e9,
        ["Mg"] = 1e6,
        ["kg"] = 1e3,
        ["g"] = 1,
    };

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [ReferenceFact]
    public void Tier_1_gives_all_of_romanias_zinc()
    {
        var submitted = Submitted("2C6");

        var inventory = Compile("2C6", submitted, grams => [("", grams[Zn] / 5)]);

        Assert.Equal(330, submitted.Values.Sum(year => year.Count));
        Assert.Empty(Differences(submitted, inventory));
        inventory[2005, Pb].Is(0.011359, Tier.One);
    }

    [ReferenceFact]
    public void Tier_2_gives_romanias_aluminium()
    {
        var submitted = Submitted("2C3");

        var inventory = Compile("2C3", submitted, grams =>
            [("prebake", grams[NOx] / 1000), ("secondary", grams.GetValueOrDefault(PCDDF) / 35e-6)]
        );

        // Romania rounds the BC of secondary aluminium from 12.65 to 12.7 g/t.
        Assert.Equal(370, submitted.Values.Sum(year => year.Count));
        Assert.Equal(Enumerable.Range(2010, 10).Select(year => (year, BC)), Differences(submitted, inventory));
        Engine.Close(submitted[2015][BC], inventory[2015, BC].Value.AsT0.Grams, 4e-5);
    }

    [ReferenceFact]
    public void Tier_2_gives_romanias_lead_but_for_the_sulphur_of_secondary_lead()
    {
        static (string, double)[] Production(Dictionary<Pollutant, double> grams)
        {
            var primary = grams.GetValueOrDefault(Hg) / 0.3;
            var secondary = Math.Round((grams[As] - (0.1 * primary)) / 0.3, 6);
            return [("primary", primary), ("secondary", secondary)];
        }

        var submitted = Submitted("2C5");
        var yearsWithSecondary = submitted.Keys.Where(year => Production(submitted[year])[1].Item2 > 0).ToList();

        var inventory = Compile("2C5", submitted, Production);

        Assert.Equal((327, 14), (submitted.Values.Sum(year => year.Count), yearsWithSecondary.Count));
        Assert.Equal(yearsWithSecondary.Select(year => (year, SOx)), Differences(submitted, inventory));
    }

    /// <summary>The grams above zero, split here so that the comparison does not rest on our reader of this file.</summary>
    private static SortedDictionary<int, Dictionary<Pollutant, double>> Submitted(string nfr)
    {
        var years = new SortedDictionary<int, Dictionary<Pollutant, double>>();
        var rows = File.ReadLines(ReferenceData.File("eea-clrtap-romania-metals.csv")).Select(line => line.Split('\t'));
        foreach (var fields in rows.Where(fields => fields[4] == nfr && fields[6] != "" && Number(fields[6]) > 0))
        {
            var year = (int)Number(fields[5]);
            years.TryAdd(year, []);
            years[year][Find(fields[2])] = Number(fields[6]) * GramsIn[fields[7].Split(' ')[0]];
        }

        return years;
    }

    private static IEnumerable<(int, Pollutant)> Differences(
        SortedDictionary<int, Dictionary<Pollutant, double>> submitted,
        CompiledInventory inventory
    ) =>
        from year in submitted
        from figure in year.Value
        let ours = inventory[year.Key, figure.Key].Value.Match(mass => mass.Grams, _ => 0)
        where Math.Abs((ours / figure.Value) - 1) > 1e-6
        select (year.Key, figure.Key);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private CompiledInventory Compile(
        string nfr,
        SortedDictionary<int, Dictionary<Pollutant, double>> submitted,
        Func<Dictionary<Pollutant, double>, (string Technology, double Tonnes)[]> workBack
    )
    {
        var rows =
            from year in submitted
            from made in workBack(year.Value)
            where made.Tonnes > 0
            select FormattableString.Invariant($"{year.Key},{made.Technology},{made.Tonnes:0.000000},t\n");
        temp.With("inventory.toml", $"nfr = \"{nfr}\"")
            .With("production.csv", "year,technology,production,unit\n" + string.Concat(rows));
        return Engine.Builder.Build(temp.Path, new() { Draws = 100 }).AsT0.Inventory;
    }
}
