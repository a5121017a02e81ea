using Inventory.Formats.Annexes.Filling;
using Inventory.Tests.Support;
using static Inventory.Tests.Formats.Annexes.MadeUpSheet;

namespace Inventory.Tests.Formats.Annexes;

/// <summary>Filling turns C10 from 0.5 into 0.3, and D10 from NE into 1.9. C9 is 4, C11 is 1, and D9 is NE.</summary>
public sealed class FormulaTests
{
    private const string Names =
        "<definedName name=\"copper\">'2020'!$C$10</definedName><definedName name=\"sectors\">'2020'!$C$9:$C$11</definedName>";

    private static readonly (string Formula, object Result)[] Known =
    [
        ("SUM(C9:D11)", 7.2),
        ("SUM(10:10)+1", 2021.0 + 102.2),
        ("C9+C10*2-C11/4", 4.35),
        ("-C10^2", 0.09),
        ("C10*10^-3", 0.0003),
        ("C10%", 0.003),
        ("MIN(C9:C11)", 0.3),
        ("MAX(D9:D11,1)", 1.9),
        ("AVERAGE(C10:D10)", 1.1),
        ("COUNT(D9:D11)", 1.0),
        ("COUNTA(C10:H10)", 5.0),
        ("COUNTIF(D9:D11,\"ne\")", 1.0),
        ("SUMIF(A9:A11,\"B_Industry\",C9:C11)", 4.3),
        ("SUMIF(A9:A11,\"B_Industry\",C9)", 4.3),
        ("SUMIF(A9:A11,\"B_Industry\",D9:E9)", 1.9),
        ("ROUND(D10,0)+ABS(-C10)", 2.3),
        ("N(D9)+N(D10)", 1.9),
        ("IF(AND(OR($B$2=\"AT\",$B$2=\"ro\"),C10>0),C10,0)", 0.3),
        ("IF(NOT(C10>=1),\"small\",\"large\")", "small"),
        ("IF(ISNUMBER(D10),D10,\"NE\")", 1.9),
        ("IF(ISTEXT(D10),1,IF(ISBLANK(H10),2,3))", 2.0),
        ("IFERROR(C10+D9,\"key\")", "key"),
        ("C10+D9", "#VALUE!"),
        ("C10/H10", "#DIV/0!"),
        ("C10<>0.3", "FALSE"),
        ("D9>C10", "TRUE"),
        ("B2&\": \"&F10", "RO: 100"),
        ("CONCATENATE(F10,\" kt\")", "100 kt"),
        ("copper*2", 0.6),
        ("SUM(sectors)", 5.3),
        ("INDIRECT(\"'\"&B4&\"'!C10\")", 0.3),
        ("SUM(First:Last!C10)", 0.8),
        ("Last!C10-C10", 0.2),
    ];

    [Fact]
    public void A_dependent_formula_stays_and_stores_its_new_result()
    {
        var after = WithKnownFormulas().After.AssertValid();

        foreach (var (i, (formula, result)) in Known.Index())
        {
            var cell = after.Cells[$"2020!J{20 + i}"];
            Assert.Equal(
                (formula, result is double expected ? Math.Round(expected, 9) : result),
                (cell.Formula, cell.Value is double number ? Math.Round(number, 9) : cell.Value)
            );
        }

        Assert.False(after.AsksForCalculation);
    }

    [Theory]
    [InlineData("AVERAGEIF(A9:A11,\"B_Industry\",C9)", true)]
    [InlineData("SUMIF(A9:A11,\"B*\",C9)", true)]
    [InlineData("SUMIF(A15:A17,\"B*\",C15)", false)]
    public void A_short_range_that_is_stretched_over_copper_keeps_no_stale_result(string formula, bool isStale) =>
        Assert.Equal(
            isStale,
            Filled.Of(National(2020).With("J20", new Formula(formula, 7))).Changed.Contains("2020!J20")
        );

    [ProgramFact(LibreOffice.Program)]
    public void LibreOffice_arrives_at_the_same_results() =>
        LibreOffice.AssertAgrees(WithKnownFormulas().Result.Content);

    [Fact]
    public void Shared_formulas_and_chains_across_sheets_follow_in_any_order()
    {
        var summary = new MadeUpSheet("Summary").Row(
            1,
            new Formula("B1*2", 11),
            new Formula("'2020'!C14+0.25", 5.5),
            new Formula("'2020'!C9", 999)
        );
        var sheet = National(2020)
            .With("C12", new Formula("SUM(C9:C11)", 5.5, " t=\"shared\" ref=\"C12:D12\" si=\"0\""))
            .With("D12", new Formula("", 0, " t=\"shared\" si=\"0\""))
            .With("C14", new Formula("C12-H1", 5.25))
            .With("H1", new Formula("1/4"));

        var filled = Filled.Of(summary, sheet);

        Assert.Equal(
            [10.6, 5.3, 999, 5.3, 1.9, 5.05],
            "Summary!A1 Summary!B1 Summary!C1 2020!C12 2020!D12 2020!C14"
                .Split(' ')
                .Select(place => Math.Round(filled.After.Number(place), 9))
        );
        Assert.Equal(
            filled.Before.Cells.Select(cell => cell.Value.Formula),
            filled.After.AssertValid().Cells.Select(cell => cell.Value.Formula)
        );
        Assert.Contains("xl/calcChain.xml", filled.After.Parts().Keys);
    }

    [Theory]
    [InlineData("VLOOKUP(\"2C7a\",B9:C11,2,FALSE)")]
    [InlineData("SUMPRODUCT(C9:C11*2)")]
    [InlineData("SUMIF(C9:C11,\">0\")")]
    [InlineData("OFFSET(C9,1,0)")]
    [InlineData("C10+[1]Other!A1")]
    [InlineData("C10+J2")]
    [InlineData("C10&\" kt\"")]
    [InlineData("SUM(C9:INDEX(C11:C11,1))")]
    [InlineData("not a formula (")]
    public void A_result_that_cannot_be_worked_out_is_removed_with_all_that_follows_from_it(string formula)
    {
        var filled = Filled.Of(
            National(2020)
                .With("J1", new Formula(formula, 0.5))
                .With("J2", new Formula("J1+1", 1.5))
                .With("J3", new Formula("VLOOKUP(1,C11:C11,1)", 1))
        );

        Assert.Equal(new OpenedCell(null, formula, 1), filled.After.Cells["2020!J1"]);
        Assert.Equal([null, 1.0], new[] { filled.After["2020!J2"], filled.After["2020!J3"] });
        Assert.True(filled.After.AssertValid().AsksForCalculation);
        Assert.Contains(
            "stores no result for '2020'!J1 and '2020'!J2",
            Assert.Single(filled.Findings).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void No_cell_of_an_array_formula_keeps_a_stale_result()
    {
        var after = Filled
            .Of(
                National(2020)
                    .With("J1", new Formula("C9:C10*2", 8, " t=\"array\" ref=\"J1:J2\""))
                    .With("J2", 1)
                    .With("K1", new Formula("J2", 1))
            )
            .After;

        Assert.All(["2020!J1", "2020!J2", "2020!K1"], place => Assert.Null(after[place]));
    }

    [Fact]
    public void Formulas_too_deep_to_follow_end_without_a_result_and_without_a_crash()
    {
        var sheet = National(2020)
            .With("J1", new Formula(new string('(', 4000) + "C10" + new string(')', 4000), 0.5))
            .With("J2", new Formula(new string('-', 8000) + "C10", 0.5))
            .With("J3", new Formula("C10" + string.Concat(Enumerable.Repeat("+1", 4000)), 0.5))
            .With("J4", new Formula("circle", 1));

        var after = Filled
            .Of(new MadeUpWorkbook(sheet) { DefinedNames = "<definedName name=\"circle\">circle+circle</definedName>" })
            .After;

        Assert.All(["2020!J1", "2020!J2", "2020!J3", "2020!J4"], place => Assert.Null(after[place]));
    }

    [Fact]
    public void A_long_chain_is_followed_to_its_end()
    {
        var sheet = National(2020).With("J3000", new Formula("C10", 0.5));
        for (var row = 1; row < 3000; row++)
        {
            sheet.With($"J{row}", new Formula($"J{row + 1}", 0.5));
        }

        Assert.Equal(0.3, Filled.Of(sheet).After["2020!J1"]);
    }

    [Fact]
    public void A_formula_in_the_copper_row_gives_way_and_those_that_shared_it_get_their_own()
    {
        var sheet = National(2020)
            .With("C10", new Formula("$H$1*H10", null, " t=\"shared\" ref=\"C10:C11\" si=\"3\""))
            .With("C11", new Formula("", 1, " t=\"shared\" si=\"3\""))
            .With("H1", 2)
            .With("H10", 0.25)
            .With("H11", 0.5);

        var filled = Filled.Of(sheet);

        Assert.Equal(new OpenedCell(0.3, null, 1), filled.After.AssertValid().Cells["2020!C10"]);
        Assert.Equal(new OpenedCell(1.0, "$H$1*H11", 1), filled.After.Cells["2020!C11"]);
        Assert.Equal(5.3, filled.After["2020!C12"]);
        Assert.DoesNotContain(filled.After.Parts(), part =>
            (part.Key + part.Value).Contains("calcChain", StringComparison.Ordinal)
        );
        Assert.Equal(ChangeKind.FormulaReplaced, filled.Result.Changes[0].Kind);
    }

    [Fact]
    public void A_total_whose_formula_leaves_copper_out_is_reported() =>
        Assert.Contains(
            "in C12 that does not refer to the filled row",
            Assert.Single(Filled.Of(National(2020).With("C12", new Formula("[1]Totals!A1", 5.5))).Findings).Message,
            StringComparison.Ordinal
        );

    private static Filled WithKnownFormulas()
    {
        var sheet = National(2020).With("K10", 2020);
        foreach (var (i, (formula, _)) in Known.Index())
        {
            sheet.With($"J{20 + i}", new Formula(formula, -1));
        }

        return Filled.Of(
            new MadeUpWorkbook(new MadeUpSheet("First"), sheet, National(2021, "Last")) { DefinedNames = Names }
        );
    }
}
