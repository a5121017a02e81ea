using Inventory.Data;

namespace Inventory;

/// <summary>One of the 26 pollutants of Annex I. There is one instance of each.</summary>
public sealed class Pollutant
{
    private Pollutant(EmbeddedRow row, int order)
    {
        Id = row["id"];
        Name = row["name"];
        Order = order;
        Aliases = row["aliases"].Split('|', StringSplitOptions.RemoveEmptyEntries);
        RegisterThreshold = row.OptionalNumber("threshold_kg") is { } kilograms ? Mass.FromKilograms(kilograms) : null;
        Unit = row["unit"] switch
        {
            "kt" => Unit.Kilotonne,
            "t" => Unit.Tonne,
            "kg" => Unit.Kilogram,
            "g I-TEQ" => Unit.Gram.Written("g I-TEQ"),
            var other => throw new InvalidOperationException($"{Id} has the unknown unit {other}."),
        };
        FactorUnit = row["unit"] switch
        {
            "g I-TEQ" => Unit.Microgram.Written("µg I-TEQ").Per(Unit.Tonne),
            "kg" => Unit.MicrogramPerTonne,
            _ => Unit.GramPerTonne,
        };
    }

    /// <summary>All of them, in the order of Annex I.</summary>
    public static IReadOnlyList<Pollutant> All { get; } =
    [
        .. EmbeddedTable
            .Read(typeof(Pollutant).Assembly, "pollutants.csv")
            .Select((row, order) => new Pollutant(row, order)),
    ];

    /// <summary>Nitrogen oxides.</summary>
    public static Pollutant NOx { get; } = WithId("NOx");

    /// <summary>Non-methane volatile organic compounds.</summary>
    public static Pollutant NMVOC { get; } = WithId("NMVOC");

    /// <summary>Sulphur oxides.</summary>
    public static Pollutant SOx { get; } = WithId("SOx");

    /// <summary>Ammonia.</summary>
    public static Pollutant NH3 { get; } = WithId("NH3");

    /// <summary>Particulate matter up to 2.5 µm.</summary>
    public static Pollutant PM25 { get; } = WithId("PM2.5");

    /// <summary>Particulate matter up to 10 µm.</summary>
    public static Pollutant PM10 { get; } = WithId("PM10");

    /// <summary>Total suspended particles.</summary>
    public static Pollutant TSP { get; } = WithId("TSP");

    /// <summary>Black carbon.</summary>
    public static Pollutant BC { get; } = WithId("BC");

    /// <summary>Carbon monoxide.</summary>
    public static Pollutant CO { get; } = WithId("CO");

    /// <summary>Lead.</summary>
    public static Pollutant Pb { get; } = WithId("Pb");

    /// <summary>Cadmium.</summary>
    public static Pollutant Cd { get; } = WithId("Cd");

    /// <summary>Mercury.</summary>
    public static Pollutant Hg { get; } = WithId("Hg");

    /// <summary>Arsenic.</summary>
    public static Pollutant As { get; } = WithId("As");

    /// <summary>Chromium.</summary>
    public static Pollutant Cr { get; } = WithId("Cr");

    /// <summary>Copper.</summary>
    public static Pollutant Cu { get; } = WithId("Cu");

    /// <summary>Nickel.</summary>
    public static Pollutant Ni { get; } = WithId("Ni");

    /// <summary>Selenium.</summary>
    public static Pollutant Se { get; } = WithId("Se");

    /// <summary>Zinc.</summary>
    public static Pollutant Zn { get; } = WithId("Zn");

    /// <summary>Dioxins and furans.</summary>
    public static Pollutant PCDDF { get; } = WithId("PCDD/F");

    /// <summary>Benzo(a)pyrene.</summary>
    public static Pollutant BaP { get; } = WithId("BaP");

    /// <summary>Benzo(b)fluoranthene.</summary>
    public static Pollutant BbF { get; } = WithId("BbF");

    /// <summary>Benzo(k)fluoranthene.</summary>
    public static Pollutant BkF { get; } = WithId("BkF");

    /// <summary>Indeno(1,2,3-cd)pyrene.</summary>
    public static Pollutant IcdP { get; } = WithId("IcdP");

    /// <summary>The four polycyclic aromatic hydrocarbons.</summary>
    public static Pollutant PAH4 { get; } = WithId("PAH4");

    /// <summary>Hexachlorobenzene.</summary>
    public static Pollutant HCB { get; } = WithId("HCB");

    /// <summary>Polychlorinated biphenyls.</summary>
    public static Pollutant PCB { get; } = WithId("PCB");

    /// <summary>The id that files use, such as <c>PM2.5</c>.</summary>
    public string Id { get; }

    /// <summary>The name in words.</summary>
    public string Name { get; }

    /// <summary>The unit in which Annex I reports it.</summary>
    public Unit Unit { get; }

    /// <summary>The unit in which its factors are usually given: g/t, or µg/t for PCDD/F, HCB and PCB.</summary>
    public Unit FactorUnit { get; }

    /// <summary>
    /// The yearly release above which a site reports to the E-PRTR, or null for a pollutant that it lacks.
    /// </summary>
    public Mass? RegisterThreshold { get; }

    /// <summary>Whether it is TSP, PM10 or PM2.5.</summary>
    internal bool IsDust => this == TSP || this == PM10 || this == PM25;

    /// <summary>The position in <see cref="All"/>.</summary>
    internal int Order { get; }

    /// <summary>The other names under which registers and templates list it.</summary>
    internal IReadOnlyList<string> Aliases { get; }

    /// <summary>
    /// The pollutant with this id or a name that the field uses (SO2, dioxin, PBANDCOMPOUNDS), or null.
    /// </summary>
    /// <exception cref="ArgumentNullException"><paramref name="name"/> is null.</exception>
    public static Pollutant? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Exactly(name) ?? Text.PollutantNames.Find(name);
    }

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    private static Pollutant? Exactly(string id) => All.FirstOrDefault(pollutant => pollutant.Id == id);

    private static Pollutant WithId(string id) =>
        Exactly(id) ?? throw new InvalidOperationException($"The table lacks {id}.");
}
