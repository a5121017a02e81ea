using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using Inventory.Tests.Support;

namespace Inventory.Tests.Core.Confidentiality;

/// <summary>Searches everything that a public run writes and prints for confidential figures, in any unit and rounded to four digits or more.</summary>
public partial class LeakTests
{
    private const double North = 137.913;
    private const double Rest = 211.5 - North;

    // Each year has its own figures, so that a hit can only be a leak. The plant's years are 2019 and 2021, with 2020 silent and 2018 spliced.
    private static readonly Dictionary<string, double> PlantSecrets = new()
    {
        ["the plant"] = North,
        ["the remainder"] = Rest,
        ["both plants"] = North + 43.21,
        ["the remainder of both"] = Rest + 64 - 43.21,
        ["the coverage"] = North / 275.5,
        ["the implied factor"] = 8_765 / North,
        ["the implied factor of both"] = (8_765 + 610) / (North + 43.21),
        ["the plant's default estimate"] = North * 57,
        ["the remainder's default estimate"] = Rest * 16,
        ["the throughput"] = 471.83,
    };

    private static readonly Dictionary<string, double> NationalSecrets = new()
    {
        ["the row"] = 183.947,
        ["the total"] = 183.947 + 51.3,
        ["the interpolated row"] = (183.947 + 90) / 2,
        ["the interpolated total"] = (183.947 + 51.3 + 90 + 48) / 2,
        ["the own factor"] = 7.3159,
        ["the implied factor"] = ((183.947 * 16) + (51.3 * 24)) / (183.947 + 51.3),
        ["the projection"] = 263.719,
    };

    [Fact]
    public void Nothing_gives_a_plants_production_away()
    {
        using var project = new TempFolder()
            .With("inventory.toml", "key_category = [\"Pb\"]\n[time_series]\nplant_gaps = true\nsplice = true\n")
            .With(
                "production.csv",
                "year,technology,production,unit\n2018,primary,200,kt\n2018,secondary,60,kt\n2019,primary,200,kt\n2019,secondary,60,kt\n"
                    + "2020,primary,200,kt\n2020,secondary,60,kt\n2021,primary,211.5,kt\n2021,secondary,64,kt\n"
            )
            .With(
                "facilities.csv",
                "facility,year,technology,production,unit,confidential,longitude,latitude,stack_height\nnorth,2019,primary,150,kt,,21.27,46.31,160\n"
                    + "north,2020,primary,150,kt,,,,\nnorth,2021,primary,137.913,kt,yes,,,\nriver,2021,secondary,43.21,kt,,22.05,45.64,60\n"
            )
            .With(
                "releases.csv",
                "facility,year,pollutant,amount,unit\nnorth,2019,Pb,1500,kg\nnorth,2021,Pb,8765,kg\nriver,2021,Pb,610,kg\nnorth,2021,Zn,2600,kg\nnorth,2021,PM10,61,t\n"
            )
            .With(
                "process-steps.csv",
                "facility,year,step,pollutant,throughput,throughput_unit,factor,factor_unit\nnorth,2021,smelting,SOx,471.83,kt,2.9,kg/t\n"
            );
        Search(project, PlantSecrets, mustShow: ["the plant", "the remainder", "the implied factor", "the throughput"]);
    }

    [Fact]
    public void Nothing_gives_national_production_away()
    {
        using var project = new TempFolder()
            .With(
                "inventory.toml",
                "[time_series]\ninterpolate = true\n[[acknowledge]]\ncheck = \"jump\"\nexplanation = \"Output rose to 183,947 t.\"\n[review]\njump = 10\n"
            )
            .With(
                "production.csv",
                "year,technology,production,unit,confidential,scenario\n2019,primary,90,kt,,\n2019,secondary,48,kt,,\n"
                    + "2021,primary,183.947,kt,yes,\n2021,secondary,51.3,kt,,\n2030,secondary,263.719,kt,yes,WM\n"
            )
            .With("factors.csv", "pollutant,value,unit,from_year\nCd,7.3159,g/t,2020\n")
            .With("grid-proxy.csv", "longitude,latitude,weight\n21.27,46.31,183.947\n22.05,45.64,51.3\n");
        Search(
            project,
            NationalSecrets,
            mustShow: ["the row", "the total", "the interpolated row", "the own factor", "the projection"]
        );
    }

    private static void Search(TempFolder project, Dictionary<string, double> secrets, string[] mustShow)
    {
        // The same search of an ordinary run shows that it can find them.
        var open = Hits(project, secrets).Select(hit => hit.Secret).ToHashSet();
        Assert.Subset(open, mustShow.ToHashSet());

        // Among thousands of figures four digits match by chance, so only those that outputs do show count when rounded that far.
        Assert.Empty(
            Hits(project, secrets, "--public")
                .Where(hit => hit.Digits > 4 || mustShow.Contains(hit.Secret))
                .Select(hit => $"{hit.Secret}: {hit.Place}")
                .Distinct()
                .Order(StringComparer.Ordinal)
        );
    }

    private static List<(string Secret, int Digits, string Place)> Hits(
        TempFolder project,
        Dictionary<string, double> secrets,
        params string[] options
    ) =>
        [
            .. from output in Outputs(project, options)
            from number in Number().Matches(Drawing().Replace(output.Text, ""))
            let digits = number
                .Groups[1]
                .Value.Replace(",", "", StringComparison.Ordinal)
                .Replace(".", "", StringComparison.Ordinal)
                .Trim('0')
            where digits.Length >= 4
            from secret in secrets
            where
                Digits(secret.Value, Math.Min(digits.Length, 9))
                == Digits(double.Parse(digits, CultureInfo.InvariantCulture), Math.Min(digits.Length, 9))
            select (secret.Key, digits.Length, $"{number.Value} in {output.Name}"),
        ];

    private static string Digits(double value, int count) =>
        value.ToString($"E{count - 1}", CultureInfo.InvariantCulture)[..(count + 1)];

    private static IEnumerable<(string Name, string Text)> Outputs(TempFolder project, string[] options)
    {
        using var output = new TempFolder();
        string[][] commands =
        [
            ["compile", project.Path, "--out", output.Path, "--draws", "1000"],
            ["uncertainty", project.Path, "--drivers", "--year", "2021", "--draws", "1000"],
            .. from year in new[] { "2020", "2021" }
            select new[] { "explain", project.Path, "--year", year, "--pollutant", "Pb" },
        ];
        foreach (var command in commands)
        {
            var result = Tool.Run([.. command, .. options]).Exits(0);
            yield return (
                command[0],
                (result.Output + result.Error)
                    .Replace(output.Path, "", StringComparison.Ordinal)
                    .Replace(project.Path, "", StringComparison.Ordinal)
            );
        }

        foreach (var file in Directory.GetFiles(output.Path))
        {
            using var workbook = file.EndsWith(".xlsx", StringComparison.Ordinal) ? ZipFile.OpenRead(file) : null;
            var text = workbook is null
                ? File.ReadAllText(file)
                : string.Concat(workbook.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));

            // In a CSV a comma parts two numbers; in a sentence it groups digits.
            yield return (
                Path.GetFileName(file),
                file.EndsWith(".csv", StringComparison.Ordinal)
                    ? string.Join(' ', RunResult.ParseCsv(text).SelectMany(row => row.Values))
                    : text
            );
        }
    }

    [GeneratedRegex(@"(?<![\w.])(\d+(?:,\d{3})*(?:\.\d+)?)(?:[eE][+-]?\d+)?")]
    private static partial Regex Number();

    // Coordinates in a drawing, and hashes, match any four digits by chance.
    [GeneratedRegex(@"\b(d|points|transform|viewBox|c?[xy][12]?|width|height)=""[^""]*""|\b[0-9a-f]{64}\b")]
    private static partial Regex Drawing();
}
