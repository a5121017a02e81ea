using Inventory.Compilation;
using Inventory.Tables.Files;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Formats.Settings;

/// <summary>Reads <c>inventory.toml</c>. Every key that it may hold is named here.</summary>
internal static class SettingsFile
{
    public const string Name = "inventory.toml";

    public static FolderSettings Read(InputFile file, Diagnostics log) => Read(TomlFile.Read(file, log));

    /// <summary>The settings in a top section, which a workbook's sheets may have filled too.</summary>
    public static FolderSettings Read(SettingsSection top)
    {
        var usual = new ProjectSettings();
        var (input, review, uncertainty, report) = (
            top.Section("input"),
            top.Section("review"),
            top.Section("uncertainty"),
            top.Section("report")
        );
        var settings = new FolderSettings
        {
            Project = new ProjectSettings
            {
                Source = top.Source,
                Country = Country(top) ?? usual.Country,
                Date = top.Date("date"),
                Version = top.Text("version"),
                BaseYear = top.Year("base_year"),
                KeyCategories = top.Pollutants("key_category"),
                Tier3 = Tier3(top.Section("tier3")),
                TimeSeries = TimeSeries(top.Section("time_series")),
                Review = new ReviewSettings
                {
                    Jump = review.Percent("jump") ?? usual.Review.Jump,
                    Level = review.Whole("level", ReviewLevels.First, ReviewLevels.Latest) ?? usual.Review.Level,
                    Acknowledgements = top.Sections("acknowledge").ConvertAll(Acknowledgement),
                },
                Uncertainty = new UncertaintySettings
                {
                    Production = uncertainty.Percent("production") ?? usual.Uncertainty.Production,
                    Report = uncertainty.Percent("report") ?? usual.Uncertainty.Report,
                },
            },
            NationalWorkbook = top.Text("national_workbook"),
            GhgSource = Lazily(top.Section("ghg"), "source", () =>
                Inventory.LifeCycle.GhgSource.All.Select(source => source.Id)
            ),
            BatLevels = Lazily(top.Section("bat"), "levels", () => Bat.BatLevel.SetIds.Keys),
            ReportTitle = report.Text("title"),
            ReportSubtitle = report.Text("subtitle"),
            Sources = [.. top.Sections("source").Select(SourceSetting.Read).OfType<SourceSetting>()],
            Columns = RegisterColumns.Read(top.Section("columns")),
            Input = Reading(input),
            InputByFile =
            [
                .. input
                    .Keys.Where(key => input.Peek(key) is SettingsSection)
                    .ToList()
                    .Select(key => (key, Reading(input.Section(key)))),
            ],
        };
        top.RefuseUnknown();
        return settings;
    }

    // The tables behind these words are loaded only for a project that names one.
    private static string? Lazily(SettingsSection section, string key, Func<IEnumerable<string>> words) =>
        section.Choice(key, section.Peek(key) is null ? [] : [.. words()]);

    private static string? Country(SettingsSection top)
    {
        var code = top.Text("country");
        if (code is not null && (code.Length is < 2 or > 3 || !code.All(char.IsAsciiLetter)))
        {
            top.Error(
                "country",
                $"country cannot be {Prose.Quote(code)}. "
                    + "Give the code of two or three letters that the submission uses, such as \"RO\"."
            );
        }

        return code?.ToUpperInvariant();
    }

    private static Tier3Settings Tier3(SettingsSection section)
    {
        var settings = new Tier3Settings
        {
            Remainder = section.Choice("remainder", "auto", "implied", "tier1") switch
            {
                "implied" => Remainder.Implied,
                "tier1" => Remainder.Tier1,
                _ => Remainder.Auto,
            },
            Complete = section.Truth("complete") ?? false,
            Include = section.Pollutants("include"),
        };
        foreach (
            var other in settings.Include.Where(pollutant => pollutant != Pollutant.NOx && pollutant != Pollutant.CO)
        )
        {
            section.Error(
                "include",
                "tier3.include is for NOx and CO, whose reports otherwise count under 1.A.2.b. "
                    + $"Reports of {other} are always used: remove it."
            );
        }

        return settings;
    }

    private static TimeSeriesSettings TimeSeries(SettingsSection section) =>
        new()
        {
            FirstYear = section.Year("first_year"),
            LastYear = section.Year("last_year"),
            Surrogate = section.Truth("surrogate") ?? false,
            Interpolate = section.Truth("interpolate") ?? false,
            Extrapolate = section.Choice("extrapolate", "none", "constant", "linear") switch
            {
                "constant" => Extrapolation.Constant,
                "linear" => Extrapolation.Linear,
                _ => Extrapolation.None,
            },
            PlantGaps = section.Truth("plant_gaps") ?? false,
            Splice = section.Truth("splice") ?? false,
        };

    private static Acknowledgement Acknowledgement(SettingsSection section)
    {
        var (check, explanation) = (section.Text("check"), section.Text("explanation"));
        if (string.IsNullOrEmpty(check) || string.IsNullOrEmpty(explanation))
        {
            section.Error(
                null,
                "An acknowledgement needs a check, which is the finding's id, and an explanation. Give both."
            );
        }

        return new Acknowledgement(Names.Id(check ?? ""), explanation ?? "")
        {
            Pollutants = [.. section.Pollutants("pollutant"), .. section.Pollutants("pollutants")],
            Years = [.. section.Years("year"), .. section.Years("years")],
            Facility = section.Text("facility"),
        };
    }

    /// <summary>The keys that settle an ambiguous file, which stand under [input] or in a source.</summary>
    public static ReadOptions Reading(SettingsSection section)
    {
        var name = section.Text("encoding");
        var encoding = name is null ? null : ReadOptions.FindEncoding(name);
        if (name is not null && encoding is null)
        {
            section.Error(
                "encoding",
                $"{Prose.Quote(name)} is not a known encoding. Name a code page, such as \"windows-1250\"."
            );
        }

        return new ReadOptions
        {
            Decimal = (
                section.Peek("decimal") is "." or ","
                    ? section.Text("decimal")
                    : section.Choice("decimal", "point", "comma")
            ) switch
            {
                null => null,
                "point" or "." => DecimalMark.Point,
                _ => DecimalMark.Comma,
            },
            Dates = section.Choice("date_order", "day-first", "month-first") switch
            {
                null => null,
                "day-first" => DateOrder.DayFirst,
                _ => DateOrder.MonthFirst,
            },
            Encoding = encoding,
            Sheet = section.Peek("sheet") is double ? section.Texts("sheet")[0] : section.Text("sheet"),
        };
    }
}
