using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Layout;

/// <summary>The part that a row plays in the totals of its sheet.</summary>
internal enum RowRole
{
    Category,
    NationalTotal,
    ComplianceTotal,

    /// <summary>A memo item, an adjustment or a fuel-used row.</summary>
    Other,
}

/// <summary>A row that has a code or a total's name in the column of NFR codes.</summary>
/// <param name="At">The cell of the code.</param>
/// <param name="Code">The code without points or spaces, or the name of a row that has none.</param>
/// <param name="Role">The part that it plays in the totals.</param>
internal sealed record NfrRow(Address At, string Code, RowRole Role)
{
    private const int LongestCode = 14;

    private static readonly string[] MemoItems =
    [
        "1A3ai(ii)",
        "1A3aii(ii)",
        "1A3di(i)",
        "1A5c",
        "1A3",
        "6B",
        "11A",
        "11B",
        "11C",
    ];

    public int Row => At.Row;

    public bool Is(string code) => Code.Equals(code, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a code is that of a memo item or a fuel-used row.</summary>
    public static bool IsOutsideTotal(string code) =>
        code.EndsWith("(fu)", StringComparison.OrdinalIgnoreCase)
        || MemoItems.Contains(code, StringComparer.OrdinalIgnoreCase);

    /// <summary>The rows under the heading "NFR Code".</summary>
    public static List<NfrRow> Below(Sheet sheet, Address heading)
    {
        var rows = new List<NfrRow>();
        var hasCategory = false;
        var hasTotal = false;

        // A total that follows the categories ends them. Some sheets have their total above the categories.
        var haveCategoriesEnded = false;
        for (var row = heading.Row + 1; row <= sheet.End.Row; row++)
        {
            var text = sheet[row, heading.Column].ToString();
            if (text.Length == 0)
            {
                continue;
            }

            var code = CodeOf(text);
            var role = code is null ? RoleOfName(Names.Key(text), hasTotal) : RoleOfCode(code, haveCategoriesEnded);
            hasCategory |= role == RowRole.Category;
            hasTotal |= role == RowRole.NationalTotal;
            haveCategoriesEnded |= role == RowRole.NationalTotal && hasCategory;
            rows.Add(new NfrRow(new Address(row, heading.Column), code ?? text, role));
        }

        return rows;
    }

    /// <summary>
    /// The usual form of a code: "2 C 7 a" and "2.c.7.A" both give "2C7a". It is null for a text that is not a code.
    /// </summary>
    public static string? CodeOf(string text)
    {
        var code = string.Concat(text.Where(c => c != '.' && !char.IsWhiteSpace(c)));
        var digits = code.AsSpan().IndexOfAnyExceptInRange('0', '9');
        var startsWithSector = digits is 1 or 2 && char.IsAsciiLetter(code[digits]);
        if (!startsWithSector || code.Length > LongestCode || !code.All(MayBeInCode))
        {
            return null;
        }

        return code[..(digits + 1)].ToUpperInvariant() + code[(digits + 1)..].ToLowerInvariant();
    }

    private static bool MayBeInCode(char c) => char.IsAsciiLetterOrDigit(c) || c is '(' or ')';

    private static RowRole RoleOfCode(string code, bool haveCategoriesEnded) =>
        haveCategoriesEnded || IsOutsideTotal(code) ? RowRole.Other : RowRole.Category;

    private static RowRole RoleOfName(string key, bool hasTotal)
    {
        bool StartsWith(string word) => key.StartsWith(word, StringComparison.Ordinal);

        if (!key.Contains("total", StringComparison.Ordinal) || StartsWith("adjustment") || StartsWith("memo"))
        {
            return RowRole.Other;
        }

        if (key.Contains("compliance", StringComparison.Ordinal))
        {
            return RowRole.ComplianceTotal;
        }

        // A second national total is the one for compliance, even if its name does not say so.
        if (StartsWith("nationaltotal"))
        {
            return hasTotal ? RowRole.ComplianceTotal : RowRole.NationalTotal;
        }

        return key == "total" && !hasTotal ? RowRole.NationalTotal : RowRole.Other;
    }
}
