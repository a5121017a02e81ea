using Inventory.Tables.Workbooks.Sheets;
using Inventory.Text;

namespace Inventory.Formats.Annexes.Layout;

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
        var (hasCategory, hasTotal, pastTotal) = (false, false, false);
        for (var row = heading.Row + 1; row <= sheet.End.Row; row++)
        {
            var text = sheet[row, heading.Column].ToString();
            if (text.Length == 0)
            {
                continue;
            }

            var code = CodeOf(text);
            var role =
                code is null ? RoleOfName(Names.Key(text), hasTotal)
                : pastTotal || IsOutsideTotal(code) ? RowRole.Other
                : RowRole.Category;
            hasCategory |= role == RowRole.Category;
            hasTotal |= role == RowRole.NationalTotal;
            pastTotal |= role == RowRole.NationalTotal && hasCategory;
            rows.Add(new NfrRow(new Address(row, heading.Column), code ?? text, role));
        }

        return rows;
    }

    private static RowRole RoleOfName(string key, bool hasTotal) =>
        !key.Contains("total", StringComparison.Ordinal)
        || key.StartsWith("adjustment", StringComparison.Ordinal)
        || key.StartsWith("memo", StringComparison.Ordinal)
            ? RowRole.Other
        : key.Contains("compliance", StringComparison.Ordinal)
        || (hasTotal && key.StartsWith("nationaltotal", StringComparison.Ordinal))
            ? RowRole.ComplianceTotal
        : !hasTotal && (key == "total" || key.StartsWith("nationaltotal", StringComparison.Ordinal))
            ? RowRole.NationalTotal
        : RowRole.Other;

    // "2 C 7 a", "2.c.7.A" and "2C7a" are one code: a sector's digits, a capital, and the rest in lower case.
    public static string? CodeOf(string text)
    {
        var code = string.Concat(text.Where(c => c != '.' && !char.IsWhiteSpace(c)));
        var digits = code.AsSpan().IndexOfAnyExceptInRange('0', '9');
        return
            digits is not (1 or 2)
            || code.Length > 14
            || !char.IsAsciiLetter(code[digits])
            || !code.All(c => char.IsAsciiLetterOrDigit(c) || c is '(' or ')')
            ? null
            : code[..(digits + 1)].ToUpperInvariant() + code[(digits + 1)..].ToLowerInvariant();
    }
}
