using Inventory.Formats.SharedColumns;
using Inventory.Tables.Layouts;

namespace Inventory.Formats.Registers;

/// <summary>
/// The headings of a table that holds the releases of many plants, of which a project wants only its own.
/// </summary>
/// <param name="Layout">All its columns.</param>
/// <param name="Id">The plant's id.</param>
/// <param name="Pollutant">The pollutant.</param>
/// <param name="Amount">The year's release, with the accidental part.</param>
internal sealed record RegisterLayout(Layout Layout, Column Id, Column Pollutant, Column Amount)
{
    public static readonly Column Name = new("facilityName", Holds.Text, "name of feature") { DeclaredAs = "name" };
    public static readonly Column Country = new("countryName", Holds.Text, "country", "country code")
    {
        DeclaredAs = "country",
    };
    public static readonly Column City = new("city", Holds.Text);
    public static readonly Column Activity = new(
        "EPRTRAnnexIMainActivity",
        Holds.Text,
        "EPRTRAnnexIMainActivityCode",
        "main activity code",
        "main IA activity code"
    )
    {
        DeclaredAs = "activity",
    };

    /// <summary>
    /// The national id, which the EU Registry gives beside the INSPIRE id. A plant may be listed under either.
    /// </summary>
    public static readonly Column LocalId = new("facilityId", Holds.Text, "local id", "national id");

    private static readonly Column ItsPollutant = new("pollutantCode", Holds.Text, "pollutant", "pollutant name")
    {
        DeclaredAs = "pollutant",
    };

    // One old F1_4 has a column "Air" of ones and zeros in place of the medium.
    private static readonly Column ItsMedium = new("medium", Holds.Text, [.. Media.Medium.Keys, "air"]);

    /// <summary>
    /// The other columns of the EEA's and the EU Registry's exports. The accidental part of a release is in its total.
    /// </summary>
    private static readonly string[] KnownColumns =
    [
        "PublicationDate",
        "EPRTR_SectorCode",
        "EPRTR_SectorName",
        "EPRTRAnnexIMainActivityLabel",
        "addressConfidentialityReason",
        "confidentialityReason",
        "facilityNameConfidentialityReason",
        "releasesConfidentialityReason",
        "Water",
        "Land",
        "AccidentalPollutantQuantityKG",
        "methodCode",
        "methodName",
        "methodClassification",
        "PollutantReleaseId",
        "fileId_EPRTR_LCP",
        "confidentialityReasonCode",
        "confidentialityReasonName",
        "parentCompanyName",
        "mainActivityName",
        "streetName",
        "buildingNumber",
        "postalCode",
        "pointGeometryLat",
        "pointGeometryLon",
        "NUTSRegionSourceCode",
        "NACEMainEconomicActivityCode",
    ];

    /// <summary>
    /// The EEA's F1_4 in its new and old layouts, and the EU Registry's field names. All are in kilograms.
    /// </summary>
    public static IReadOnlyList<RegisterLayout> Known { get; } =
    [
        Export(
            new("FacilityInspireId", Holds.Text, "inspire id") { DeclaredAs = "facility" },
            ItsPollutant,
            Released("Releases", "total pollutant quantity kg", "emissions")
        ),
        Export(LocalId, ItsPollutant, Released("totalPollutantQuantityKg")),
    ];

    /// <summary>
    /// A register whose headings <c>[columns]</c> gives. Nothing is known of its other columns, or of how it writes
    /// numbers.
    /// </summary>
    public static RegisterLayout Mapped { get; } =
        AsUnknown(
            Export(
                CommonColumns.Facility,
                CommonColumns.Pollutant,
                new Column("amount", Holds.Amount) { Of = CommonColumns.Pollutant }
            )
        );

    /// <summary>The unit where the file names none.</summary>
    public string? AssumedUnit { get; init; }

    public Column Medium { get; init; } = ItsMedium;

    /// <summary>The register's own word for air.</summary>
    public string? Air { get; init; }

    /// <summary>Whether it is an export that the product knows, with names of pollutants that it knows.</summary>
    public bool IsKnown { get; init; }

    private static Column Released(string heading, params string[] aliases) =>
        new(heading, Holds.Amount, aliases) { DeclaredAs = "amount", Of = ItsPollutant };

    private static RegisterLayout Export(Column id, Column pollutant, Column amount)
    {
        Column[] optional =
        [
            LocalId,
            CommonColumns.Unit,
            ItsMedium,
            Name,
            Country,
            City,
            Activity,
            Coordinates.Longitude,
            Coordinates.Latitude,
        ];
        var layout = new Layout(
            "register",
            [id, CommonColumns.Year, pollutant, amount],
            [.. optional.Where(column => column != id)]
        )
        {
            IsExport = true,
            Harmless = KnownColumns,
            Spreads = [CommonColumns.YearsAcross(amount)],
        };
        return new RegisterLayout(layout, id, pollutant, amount) { AssumedUnit = "kg", IsKnown = true };
    }

    private static RegisterLayout AsUnknown(RegisterLayout export) =>
        export with
        {
            Layout = export.Layout with { WritesPoints = false, Harmless = [] },
            AssumedUnit = null,
            IsKnown = false,
        };
}
