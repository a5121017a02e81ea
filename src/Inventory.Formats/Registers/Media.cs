using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Text;

namespace Inventory.Formats.Registers;

/// <summary>Tells releases to air from those to water and land.</summary>
/// <param name="table">The table.</param>
/// <param name="column">The column that names the medium, which the table may lack.</param>
/// <param name="amount">The column of the releases.</param>
/// <param name="air">
/// The register's own word for air, if the settings give one. Every other word is then another medium.
/// </param>
internal sealed class Media(Table table, Column column, Column amount, string? air = null)
{
    public const string Skipped = "of releases to water or land";

    public static readonly Column Medium = new(
        "medium",
        Holds.Text,
        "target release",
        "medium code",
        "release medium",
        "release medium name",
        "compartment",
        "media"
    )
    {
        Resembles = text => IsWord(text) && Names.Key(text) is not ("true" or "false") && MeansAir(text) is not null,
        IsProvenBy = text => IsWord(text) && MeansAir(text) == true,
    };

    private readonly TitledMedium titled = new(table, amount);
    private bool hasAir;
    private bool hasOthers;

    /// <summary>Whether the column has had other media, and never air.</summary>
    public bool HasOnlyOthers => hasOthers && !hasAir;

    /// <summary>
    /// Whether the row is a release to air. Any other is counted as skipped. A table that does not say is all air.
    /// </summary>
    public bool IsAir()
    {
        if (!table.Has(column))
        {
            return titled.IsAir();
        }

        var text = table.Text(column);
        var isAir = air is null ? MeansAir(text) : Names.Key(text) == Names.Key(air);
        if (isAir == true)
        {
            hasAir = true;
            return true;
        }

        hasOthers = true;
        if (isAir is null)
        {
            table.Error(
                column,
                $"{Prose.Quote(text)} is not a known medium. "
                    + "Write air, water or land, or say what the file's words mean with names in a [[source]]."
            );
        }
        else
        {
            table.Skip(air is null ? Skipped : $"whose medium is not {Prose.Quote(air)}");
        }

        return false;
    }

    // A column of ones and zeros may be anything, so only words suggest that it names the medium.
    private static bool IsWord(string text) => char.IsLetter(text[0]);

    /// <summary>True for air, false for water and land, and null for any other text.</summary>
    private static bool? MeansAir(string text) =>
        Names.Key(text) switch
        {
            "air" or "toair" or "atmosphere" or "1" or "1.0" or "true" => true,
            "water" or "towater" or "wastewater" or "land" or "toland" or "soil" or "0" or "0.0" or "false" => false,
            _ => null,
        };
}
