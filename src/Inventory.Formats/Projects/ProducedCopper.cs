using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using static Inventory.Formats.Projects.CommonColumns;

namespace Inventory.Formats.Projects;

/// <summary>What a row of the production or the facilities table says was made.</summary>
/// <param name="Technology">The technology as typed, or null.</param>
/// <param name="Mass">The copper, or null where the figure is missing.</param>
/// <param name="IsConfidential">Whether the row marks it as confidential.</param>
internal sealed record ProducedCopper(string? Technology, Mass? Mass, bool IsConfidential)
{
    public static ProducedCopper Read(Table table, ConfidentialMarks marks)
    {
        var label = table.Optional(CommonColumns.Technology);
        var figure = table.Amount(Production);

        // In a wide table the technology's label may carry the unit: "Primary [kt]".
        if (
            label is [.., ')' or ']']
            && Heading
                .Readings(0, label)
                .FirstOrDefault(way => way is { Remark: { } remark, Words: [] } && UnitText.LooksLikeUnit(remark))
                is { } parted
        )
        {
            label = parted.Name;
            figure = figure with { Unit = figure.Unit ?? parted.Remark };
        }

        // A pivot table gives its row of sums no unit.
        var isTotal = label is not null && Technologies.Id(label) is null;
        var lacksUnit =
            figure is { Value: not null, Unit: null }
            && table.Has(CommonColumns.Unit)
            && table.Text(CommonColumns.Unit).Length == 0;
        if (isTotal && lacksUnit && table.Units.OnlyOneIn(CommonColumns.Unit) is { } shared)
        {
            figure = figure with { Unit = shared };
        }

        if (figure.Key is NotationKey.IE or NotationKey.NR)
        {
            table.Error(
                Production,
                $"Production cannot be {figure.Key}. Give the figure, NO for none, or NE where it is missing."
            );
        }

        var isFlagged = marks.IsFlagged(figure);
        var isConfidential = marks.OfRow(figure) || isFlagged;
        if (isFlagged && figure.Value == 0)
        {
            table.Leftovers.Add(
                "withheld zeros",
                $"the 0 in row {table.Row} is flagged as confidential, "
                    + "so it is taken for a figure that is withheld, and not for no production (write NO for that)"
            );
            return new ProducedCopper(label, null, isConfidential);
        }

        var mass =
            figure.Key == NotationKey.NO
                ? Inventory.Mass.Zero
                : table.Mass(figure, Production, CommonColumns.Unit, UnitText.Copper);
        DoubtThousands(table, mass);
        return new ProducedCopper(label, mass, isConfidential);
    }

    // Nobody weighs a year's copper to the kilogram, so "99.500" t may well be ninety-nine thousand.
    private static void DoubtThousands(Table table, Mass? mass)
    {
        var text = table.Text(Production);
        if (
            mass?.In(Inventory.Unit.Tonne) is < 1000 and var tonnes
            && !table.IsNumber(Production)
            && table.File.Options.Decimal is null
            && NumberText.Parse(text) is { IsAmbiguous: true } number
            && Tolerance.Same(tonnes, Math.Min(number.WithPoint ?? 0, number.WithComma ?? 0))
        )
        {
            table.Leftovers.AddDoubt(
                "thousands",
                "figures with a mark before three digits are read as less than 1,000 t (if the mark parts "
                    + "thousands, set decimal)"
            );
        }
    }
}
