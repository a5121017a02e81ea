using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Text;
using static Inventory.Formats.Projects.CommonColumns;

namespace Inventory.Formats.Projects;

/// <summary>
/// Reads copper's rows of the export of the EEA's emission factor database. Other sectors' rows are not looked at.
/// </summary>
internal static class FactorDatabase
{
    private const string Copper = "2C7a";
    private static readonly Column Nfr = new("NFR", Holds.Text, "nfr code");
    private static readonly Column Type = new("Type", Holds.Text);
    private static readonly Column ItsTechnology = new("Technology", Holds.Text);
    private static readonly Column Region = new("Region", Holds.Text);
    private static readonly Column[] Unused =
    [
        new("Sector", Holds.Text),
        new("Table", Holds.Text),
        new("Fuel", Holds.Text),
    ];

    public static Layout Layout { get; } =
        new(
            "factors",
            [Nfr, Type, CommonColumns.Pollutant, FactorsTable.Value, CommonColumns.Unit],
            [ItsTechnology, Abatement, Region, FactorsTable.Lower, FactorsTable.Upper, Reference, .. Unused]
        )
        {
            IsExport = true,
        };

    public static FactorSet Read(Table table)
    {
        var (factors, efficiencies) = (new List<Factor>(), new List<DeviceEfficiency>());
        var fractions = new Efficiencies(
            table,
            FactorsTable.Value,
            FactorsTable.Lower,
            FactorsTable.Upper,
            bareIsRatio: true
        );
        table.Choice.Keep([Nfr], code => code is ['2', ..] && Names.Key(code.ToString()) == "2c7a", "of other sectors");
        while (table.Read())
        {
            var (type, device) = (Names.Key(table.Text(Type)), table.Optional(Abatement));
            var isEfficiency = type.Contains("efficiency", StringComparison.Ordinal);
            if (table.Optional(Region) is not null || (device is not null && !isEfficiency))
            {
                table.Skip(
                    "that hold for one region or one device only; give them in a factors table of your own if "
                        + "they apply",
                    Severity.Warning
                );
            }
            else if (isEfficiency)
            {
                efficiencies.AddRange(
                    fractions.Read(table.Required(Abatement), table.Optional(Reference)) is { } row ? [row] : []
                );
            }
            else if (
                !type.Contains("emissionfactor", StringComparison.Ordinal)
                || Inventory.Pollutant.Find(table.Text(CommonColumns.Pollutant)) is not { } pollutant
            )
            {
                table.Skip("that are no factor for a pollutant of Annex I", Severity.Warning);
            }
            else
            {
                var technology = type.StartsWith("tier1", StringComparison.Ordinal)
                    ? null
                    : table.Required(ItsTechnology);
                factors.AddRange(FactorsTable.ReadFactor(table, pollutant, technology) is { } factor ? [factor] : []);
            }
        }

        if (factors.Count + efficiencies.Count + table.Log.ErrorCount == 0)
        {
            table.Log.Error(
                null,
                Nfr.Name,
                "The export has no rows for 2.C.7.a. Export that sector, or remove the file."
            );
        }

        return new FactorSet(Copper, table.Log.Name, factors, efficiencies);
    }
}
