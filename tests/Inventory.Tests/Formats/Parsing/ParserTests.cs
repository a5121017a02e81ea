using System.Globalization;
using Inventory.Tables.Parsing;
using Inventory.Tests.Support;

namespace Inventory.Tests.Formats.Parsing;

public class ParserTests
{
    [Theory]
    [
        InlineData("t", 1e6),
        InlineData("Mg", 1e6),
        InlineData("kt", 1e9),
        InlineData("KT", 1e9),
        InlineData("Gg", 1e9),
        InlineData("Kg", 1e3),
        InlineData("g", 1),
        InlineData("mg", 1e-3)
    ]
    [
        InlineData("\u00b5g", 1e-6),
        InlineData("\u03bcg", 1e-6),
        InlineData("ug", 1e-6),
        InlineData("ng", 1e-9),
        InlineData("lb", 453.59237),
        InlineData("short ton", 907_184.74)
    ]
    [
        InlineData("g I-TEQ", 1),
        InlineData("mg TEQ/a", 1e-3),
        InlineData("gI-TEQ", 1),
        InlineData("kg/year", 1e3),
        InlineData("t SO2", 1e6),
        InlineData("[1000 t]", 1e9),
        InlineData("thousand metric tons", 1e9)
    ]
    public void A_release_unit_has_its_size(string text, double grams) =>
        Engine.Close(grams, Mass.From(1, UnitText.Release(text).AsT0).Grams);

    [Theory]
    [
        InlineData("ton", "may be metric"),
        InlineData("MG", "may be mg (a milligram) or Mg (a tonne)"),
        InlineData("t S", "not a unit of mass"),
        InlineData("g WHO-TEQ", "Annex I asks for I-TEQ"),
        InlineData("kg/d", "not a unit of mass")
    ]
    public void A_doubtful_release_unit_is_refused(string text, string message) =>
        Assert.Contains(message, UnitText.Release(text).AsT1);

    [Theory]
    [
        InlineData("g/t", 1),
        InlineData("g/Mg copper", 1),
        InlineData("G/MG", 1),
        InlineData("g/mg", 1),
        InlineData("mg/Mg", 1e-3),
        InlineData("kg/kt", 1),
        InlineData("kg per tonne", 1e3)
    ]
    [InlineData("µg I-TEQ/Mg copper", 1e-6), InlineData("g Mg-1", 1), InlineData("lb/short ton", 500)]
    public void A_factor_unit_has_its_size(string text, double gramsPerTonne) =>
        Engine.Close(gramsPerTonne, UnitText.Factor(text).AsT0.Scale * 1e6);

    [Theory]
    [
        InlineData("g/GJ"),
        InlineData("lb/ton"),
        InlineData("Mg/t"),
        InlineData("g/t concentrate"),
        InlineData("g"),
        InlineData("% of TSP")
    ]
    public void A_factor_for_something_else_is_refused(string text) => Assert.True(UnitText.Factor(text).IsT1);

    [Theory]
    [
        InlineData("mg/Nm3", 1e-3, true),
        InlineData("MG/NM³", 1e-3, true),
        InlineData("µg/m3", 1e-6, false),
        InlineData("ng I-TEQ/Nm3", 1e-9, true),
        InlineData("mg m-3", 1e-3, false)
    ]
    public void A_concentration_unit_says_whether_it_is_normal(string text, double grams, bool normal)
    {
        var unit = UnitText.Concentration(text).AsT0;

        Assert.Equal((grams, normal), (unit.Mass.Scale, unit.IsNormal));
    }

    [Theory]
    [
        InlineData("SO2", "SOx"),
        InlineData("dioxin", "PCDD/F"),
        InlineData("Lead and compounds (as Pb)", "Pb"),
        InlineData("PBANDCOMPOUNDS", "Pb"),
        InlineData("PCBs", "PCB"),
        InlineData("pm2,5", "PM2.5")
    ]
    [
        InlineData("PCDD + PCDF (dioxins + furans) (as Teq)", "PCDD/F"),
        InlineData("PCDD+PCDF(DIOXINS+FURANS)", "PCDD/F"),
        InlineData("Fine particulate matter (PM2.5)", "PM2.5"),
        InlineData("Particulate matter (PM10)", "PM10")
    ]
    [
        InlineData("Carbon dioxide (CO2)", null),
        InlineData("Chromium (VI)", null),
        InlineData("Co", null),
        InlineData("Benzo(g,h,i)perylene", null),
        InlineData("Nitrous oxide (N2O)", null)
    ]
    public void A_pollutant_is_known_by_the_names_that_the_field_uses(string name, string? id) =>
        Assert.Equal(id, Pollutant.Find(name)?.Id);

    [Theory]
    [
        InlineData("2024-02-01"),
        InlineData("2024/2/1"),
        InlineData("01.02.2024"),
        InlineData("1.2.24"),
        InlineData("20240201"),
        InlineData("45323"),
        InlineData("1 Feb 2024"),
        InlineData("February 1, 2024")
    ]
    [
        InlineData("2024-02-01T23:30:00+05:30"),
        InlineData("2024-02-01 24:00"),
        InlineData("45323,5"),
        InlineData("01.02.2024 7:30 PM")
    ]
    public void A_date_is_the_day_that_is_written(string text) =>
        Assert.Equal(new DateOnly(2024, 2, 1), DateText.Parse(text).Value.DayFirst.Value.Day);

    [Theory]
    [
        InlineData("2024"),
        InlineData("2024-02-30"),
        InlineData("24-02-01"),
        InlineData("2024-02-01 25:00"),
        InlineData("12:30"),
        InlineData("3.5")
    ]
    public void What_is_no_date_is_refused(string text) => Assert.Null(DateText.Parse(text));

    [Fact]
    public void Any_number_in_any_national_style_is_read_back() =>
        Support.Generated.ForAll(
            random =>
            {
                var (mark, groups) =
                    random.Next(2) == 0
                        ? (".", new[] { "", ",", " ", "'" })
                        : (",", new[] { "", ".", "\u00a0", "\u2009" });
                var style = new NumberFormatInfo
                {
                    NumberDecimalSeparator = mark,
                    NumberGroupSeparator = groups[random.Next(groups.Length)],
                };
                var digits = random.Next(7);
                var value = Math.Round(Math.Pow(10, (random.NextDouble() * 11) - 2), digits);

                var parsed = NumberText.Parse(CellText.Clean(value.ToString($"N{digits}", style))).Value;

                Engine.Close(value, parsed.With(mark == "." ? DecimalMark.Point : DecimalMark.Comma).Value, 1e-14);
            },
            runs: 2000
        );

    [Fact]
    public void A_unit_keeps_its_size_however_it_is_dressed() =>
        Support.Generated.ForAll(
            random =>
            {
                string Any(params string[] choices) => choices[random.Next(choices.Length)];
                var symbol = Any("t", "kt", "Gg", "kg", "g", "lb", "tonnes");
                var dressed =
                    Any("", "in ")
                    + (random.Next(2) == 0 ? symbol : symbol.ToUpperInvariant())
                    + Any("", " copper", " Cu", " of copper")
                    + Any("", "/a", "/yr", " per year");

                Assert.Equal(
                    UnitText.Metal(symbol).AsT0.Scale,
                    UnitText.Metal(Any(dressed, $"[{dressed}]", $"({dressed})")).AsT0.Scale
                );
            },
            runs: 500
        );

    [Fact]
    public void A_table_in_any_style_gives_its_figures() =>
        Support.Generated.ForAll(
            random =>
            {
                var (separator, comma) = (",;\t|"[random.Next(4)], random.Next(2) == 0);
                var style = new NumberFormatInfo
                {
                    NumberDecimalSeparator = comma ? "," : ".",
                    NumberGroupSeparator = new[] { "", " ", comma ? "." : "," }[random.Next(3)],
                };
                var tonnes = Enumerable
                    .Range(0, random.Next(1, 5))
                    .Select(_ => Math.Round(Math.Pow(10, random.NextDouble() * 7), 2))
                    .ToList();
                var order = Enumerable.Range(0, 3).OrderBy(_ => random.Next()).ToList();
                string Line(params string[] cells) =>
                    string.Join(
                        separator,
                        order.Select(i =>
                            cells[i].Contains(separator) || random.Next(4) == 0 ? $"\"{cells[i]}\"" : cells[i]
                        )
                    );
                var text = string.Join(
                    random.Next(2) == 0 ? "\n" : "\r\n",
                    [
                        Line("Year", "Production", "Unit"),
                        .. tonnes.Select((value, i) => Line($"{2000 + i}", value.ToString("N2", style), "t")),
                    ]
                );

                Assert.Equal(
                    tonnes,
                    Files
                        .Read(("production.csv", text))
                        .Production.Select(row => Math.Round(row.Production.Value.Tonnes, 2))
                );
            },
            runs: 200
        );
}
