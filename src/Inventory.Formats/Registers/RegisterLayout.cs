using Inventory.Formats.Projects;
using Inventory.Tables.Layouts;

namespace Inventory.Formats.Registers;

/// <summary>The headings of a pollutant register's export.</summary>
/// <param name="Id">The plant's id.</param>
/// <param name="Year">The reporting year, or null where the settings give the one year of the file.</param>
/// <param name="Pollutant">The pollutant.</param>
/// <param name="Amount">The year's release, with the accidental part.</param>
internal sealed record RegisterLayout(Column Id, Column? Year, Column Pollutant, Column Amount)
{
    public static readonly Column Name = new("facilityName", Holds.Text, "name of feature");
    public static readonly Column Country = new("countryName", Holds.Text, "country", "country code");
    public static readonly Column City = new("city", Holds.Text);
    public static readonly Column Activity = new(
        "EPRTRAnnexIMainActivity",
        Holds.Text,
        "EPRTRAnnexIMainActivityCode",
        "main activity code",
        "main IA activity code"
    );

    /// <summary>The national id, which the EU Registry gives beside the INSPIRE id. A plant may be listed under either.</summary>
    public static readonly Column LocalId = new("facilityId", Holds.Text, "local id", "national id");

    private static readonly Column ItsPollutant = new("pollutantCode", Holds.Text, "pollutant", "pollutant name");

    // One old F1_4 has a column "Air" of ones and zeros in place of the medium.
    private static readonly Column ItsMedium = new("medium", Holds.Text, [.. Media.Medium.Keys, "air"]);

    /// <summary>The EEA's F1_4 in its new and old layouts, and the EU Registry's field names. All are in kilograms.</summary>
    public static IReadOnlyList<RegisterLayout> Known { get; } =
    [
        new(
            new("FacilityInspireId", Holds.Text, "inspire id"),
            CommonColumns.Year,
            ItsPollutant,
            new("Releases", Holds.Amount, "total pollutant quantity kg", "emissions")
        )
        {
            AssumedUnit = "kg",
        },
        new(LocalId, CommonColumns.Year, ItsPollutant, new("totalPollutantQuantityKg", Holds.Amount))
        {
            AssumedUnit = "kg",
        },
    ];

    public Column Unit { get; init; } = CommonColumns.Unit;

    /// <summary>The unit where the file names none.</summary>
    public string? AssumedUnit { get; init; }

    public Column Medium { get; init; } = ItsMedium;

    /// <summary>The register's own word for air.</summary>
    public string? Air { get; init; }

    public int? FixedYear { get; init; }

    /// <summary>The columns that the settings name, which the file must then have.</summary>
    public IReadOnlyList<Column> AlsoRequired { get; init; } = [];

    /// <summary>Whether the settings describe it. Nothing is then known of how it writes numbers.</summary>
    public bool IsMapped { get; init; }

    public Layout Layout =>
        field ??= new(
            "register",
            [Id, .. Year is null ? [] : new[] { Year }, Pollutant, Amount, .. AlsoRequired],
            [
                .. new[]
                {
                    LocalId,
                    Unit,
                    Medium,
                    Name,
                    Country,
                    City,
                    Activity,
                    Coordinates.Longitude,
                    Coordinates.Latitude,
                }.Where(column => column != Id && !AlsoRequired.Contains(column)),
            ]
        )
        {
            IsExport = true,
            WritesPoints = !IsMapped,
            Spreads = Year == CommonColumns.Year ? [CommonColumns.YearsAcross(Amount)] : [],
        };
}
