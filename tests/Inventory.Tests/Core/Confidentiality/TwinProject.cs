using System.Globalization;
using System.Text;
using CsCheck;
using Inventory.Tests.Formats.Annexes;
using Inventory.Tests.Support;

namespace Inventory.Tests.Core.Confidentiality;

/// <summary>The ways in which a confidential figure can leave the published emissions alone.</summary>
public enum Cover
{
    /// <summary>National production is confidential, and every pollutant that has a factor is C.</summary>
    Keys,

    /// <summary>The plants are the whole industry and report some pollutants. The others are C.</summary>
    Reports,

    /// <summary>A confidential plant is a part of open national production, and takes the same factors.</summary>
    Nation,
}

/// <summary>What two twin projects have in common. A failure shrinks to fewer explanations and methods.</summary>
/// <param name="Year">The year of the confidential figure. The project has 2019 to 2022.</param>
/// <param name="Explained">The checks that have an explanation which quotes the figure.</param>
/// <param name="KeysForPrimaryOnly">Whether the factors that are C name a technology.</param>
/// <param name="ImpliedRemainder">Whether the remainder takes the plants' implied factor.</param>
/// <param name="Splice">Whether the series is spliced.</param>
/// <param name="Seed">Gives the open figures, and the ways in which the user's text writes the confidential one.</param>
internal sealed record TwinPlan(
    int Year,
    string[] Explained,
    bool KeysForPrimaryOnly,
    bool ImpliedRemainder,
    bool Splice,
    int Seed
)
{
    private static readonly string[] Checks =
    [
        "jump",
        "implied-factor",
        "below-threshold",
        "method-change",
        "notation",
        "incomplete-plants",
        "confidential-revealed",
        "no-interval",
    ];

    public static Gen<TwinPlan> Any { get; } =
        Gen.Select(
            Gen.Int[2020, 2021],
            Gen.OneOf(Checks).Array[0, 12],
            Gen.Bool,
            Gen.Bool,
            Gen.Bool,
            Generated.Seed,
            (year, checks, primaryOnly, implied, splice, seed) =>
                new TwinPlan(year, [.. checks.Distinct()], primaryOnly, implied, splice, seed)
        );

    public override string ToString() =>
        $"{Year}, explained [{string.Join(", ", Explained)}], keys for primary only {KeysForPrimaryOnly}, "
        + $"implied remainder {ImpliedRemainder}, splice {Splice}, seed {Seed}";
}

/// <summary>
/// Writes a project around one confidential figure. The same plan with another figure gives its twin:
/// the figure is also in the user's text, in last year's outputs and in the national workbook.
/// </summary>
internal sealed class TwinProject(Cover cover, TwinPlan plan, int tonnes)
{
    private static readonly string[] WithFactors = "SOx PM2.5 PM10 TSP BC Pb Cd Hg As Cr Cu Ni PCDD/F PCB".Split(' ');

    private readonly Random random = new(plan.Seed);

    private int Year => plan.Year;

    /// <summary>
    /// Writes the project as <c>this</c>, its earlier version as <c>last</c>, and <c>national.xlsx</c>.
    /// </summary>
    public void WriteTo(TempFolder folder)
    {
        var tables = Tables();
        foreach (var (name, text) in tables)
        {
            folder.With($"this/{name}", text);
        }

        // The earlier version estimated everything, filled a year from the confidential one, and had a year more.
        var earlier = tables["production.csv"]
            .Split('\n')
            .Where(row => !row.StartsWith($"{Year + 1},", StringComparison.Ordinal));
        folder
            .With("last/production.csv", string.Join('\n', earlier) + $"2023,primary,{tonnes},t,yes,\n")
            .With("last/inventory.toml", "country = \"RO\"\n[time_series]\ninterpolate = true\n");

        var sheet = MadeUpSheet
            .National(Year)
            .With("F10", tonnes / 1e3)
            .With("C10", tonnes * 3e-6)
            .With("C12", 5 + (tonnes * 3e-6))
            .With("C14", 4.75 + (tonnes * 3e-6));
        new MadeUpWorkbook(MadeUpSheet.National(2019), sheet).SaveIn(folder);
    }

    private Dictionary<string, string> Tables()
    {
        var production = new StringBuilder("year,technology,production,unit,confidential,scenario\n");
        var facilities = new StringBuilder(
            "facility,name,year,technology,production,unit,confidential,longitude,latitude,stack_height\n"
        );
        var releases = new StringBuilder("facility,year,pollutant,amount,unit\n");
        var name = $"\"North works, {Typed()}\"";
        for (var year = 2019; year <= 2022; year++)
        {
            var isSecret = year == Year;
            var primary = isSecret && cover != Cover.Nation ? $"{tonnes},t,yes" : $"{random.Next(300_000, 400_000)},t,";
            var north = isSecret && cover != Cover.Keys ? $"{tonnes},t,yes" : $"{random.Next(500, 1_000)},t,";
            var south = random.Next(20_000, 40_000);
            production.Append(
                CultureInfo.InvariantCulture,
                $"{year},primary,{primary},\n{year},secondary,{south + (cover == Cover.Reports ? 0 : 9_000)},t,,\n"
            );
            facilities.Append(
                CultureInfo.InvariantCulture,
                $"north,{name},{year},primary,{north},21.27,46.31,160\nsouth,,{year},secondary,{south},t,,22.05,45.64,60\n"
            );
            if (cover == Cover.Reports && (isSecret || random.Next(2) == 0))
            {
                releases.Append(CultureInfo.InvariantCulture, $"north,{year},Pb,{random.Next(100, 3_000)},kg\n");
            }

            if (cover == Cover.Reports || random.Next(3) > 0)
            {
                releases.Append(CultureInfo.InvariantCulture, $"south,{year},Pb,{random.Next(100, 3_000)},kg\n");
            }
        }

        production.Append(
            CultureInfo.InvariantCulture,
            $"2030,primary,{(cover == Cover.Keys ? $"{tonnes},t,yes" : "250000,t,")},WM\n"
        );
        return new Dictionary<string, string>
        {
            ["production.csv"] = production.ToString(),
            ["facilities.csv"] = facilities.ToString(),
            ["releases.csv"] = releases.ToString(),
            ["factors.csv"] = Factors(),
            ["materials.csv"] = $"year,material,pathway,mass,unit\n{Year},copper-wire,recycling,{tonnes},t\n",
            ["inventory.toml"] = Settings(),
        };
    }

    private string Factors()
    {
        var keyed = cover switch
        {
            Cover.Keys => WithFactors,
            Cover.Reports => WithFactors.Except(["Pb"]),
            _ => [],
        };
        var lastKeyed = cover == Cover.Keys ? 2030 : Year;
        var technology = cover == Cover.Keys && plan.KeysForPrimaryOnly ? "primary" : "";
        return "pollutant,technology,value,unit,from_year,to_year,reference\n"
            + $"Cd,,2.5,g/t,,2019,\"Smith (2018), p. 12, at {Typed()}\"\n"
            + string.Concat(keyed.Select(id => $"{id},{technology},C,,{Year},{lastKeyed},\"Agreed for {Typed()}\"\n"));
    }

    private string Settings()
    {
        var explanations = plan.Explained.Select(check =>
            $"[[acknowledge]]\ncheck = \"{check}\"\nexplanation = \"In 2020 output went to {Typed()}.\"\n"
        );
        return $"""
            country = "RO"
            version = "v2 ({Typed()})"
            key_category = ["Pb"]
            [report]
            title = "Copper at {Typed()}"
            subtitle = "{Typed()} were made"
            [tier3]
            complete = {(cover == Cover.Reports ? "true" : "false")}
            remainder = "{(cover == Cover.Nation && plan.ImpliedRemainder ? "implied" : "auto")}"
            [time_series]
            splice = {(cover == Cover.Nation && plan.Splice ? "true" : "false")}
            [review]
            jump = {random.Next(10, 80)}
            {string.Concat(explanations)}
            """;
    }

    private string Typed() =>
        random.Next(6) switch
        {
            0 => FormattableString.Invariant($"{tonnes}"),
            1 => FormattableString.Invariant($"{tonnes:N0} t"),
            2 => FormattableString.Invariant($"{tonnes:N0}").Replace(',', ' '),
            3 => FormattableString.Invariant($"{tonnes / 1e3:F1} kt"),
            4 => FormattableString.Invariant($"{tonnes / 0.90718474:N0} short tons"),
            _ => FormattableString.Invariant($"{tonnes * 1e3:N0} kg"),
        };
}
