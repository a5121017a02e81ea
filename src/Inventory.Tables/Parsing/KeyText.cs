namespace Inventory.Tables.Parsing;

/// <summary>Notation keys as they are typed.</summary>
internal static class KeyText
{
    public static NotationKey? Parse(string text) =>
        text.Length > 20
            ? null
            : text.ToUpperInvariant() switch
            {
                "NE" or "NOT ESTIMATED" => NotationKey.NE,
                "NA" or "NOT APPLICABLE" => NotationKey.NA,
                "NO" or "NOT OCCURRING" => NotationKey.NO,
                "IE" or "INCLUDED ELSEWHERE" => NotationKey.IE,
                "NR" or "NOT RELEVANT" => NotationKey.NR,
                "C" or "(C)" or ":C" or ": C" or "CONFIDENTIAL" or "W" or "WITHHELD" => NotationKey.C,
                _ => null,
            };
}
