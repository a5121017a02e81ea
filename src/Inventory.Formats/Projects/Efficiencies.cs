using Inventory.Tables;
using Inventory.Tables.Layouts;
using Inventory.Text;
using OneOf;

namespace Inventory.Formats.Projects;

/// <summary>
/// Reads rows of abatement efficiencies. Whether bare numbers are fractions or percent is settled for the whole table.
/// </summary>
internal sealed class Efficiencies(Table table, Column value, Column lower, Column upper, bool bareIsRatio = false)
{
    private (bool AboveOne, bool UpToOne)? bare;

    public DeviceEfficiency? Read(string? device, string? reference)
    {
        var target = Target();
        var (efficiency, from, to) = (Fraction(value), Fraction(lower), Fraction(upper));
        if (efficiency is null && table.RowIsSound)
        {
            table.Error(value, "The efficiency is missing. Write it as 0.95 or 95 %.");
        }

        return table.RowIsSound && device is not null && target is not null && efficiency is not null
            ? new DeviceEfficiency(device, target.Value, efficiency.Value)
            {
                Lower = from,
                Upper = to,
                Reference = reference,
                Source = table.Source,
            }
            : null;
    }

    /// <summary>
    /// The size class in "particle &gt; 10 μm", "10 μm &gt; particle &gt; 2.5 μm", "dust &lt; 2.5 µm", "PM2.5-10" or
    /// "coarse".
    /// </summary>
    public static SizeClass? Size(string text)
    {
        var key = Names.Key(text);
        var (ten, fine) = (key.Contains("10", StringComparison.Ordinal), key.Contains("2.5", StringComparison.Ordinal));
        var sign = text.IndexOfAny(['<', '>']);
        var isAbove = sign >= 0 && (text[sign] == '>') == (sign < text.IndexOfAny(['1', '2']));
        return key switch
        {
            "large" or "tsppm10" => SizeClass.Large,
            "coarse" => SizeClass.Coarse,
            "fine" => SizeClass.Fine,
            _ when ten && fine => SizeClass.Coarse,
            _ when ten && isAbove => SizeClass.Large,
            _ when fine && sign >= 0 && !isAbove => SizeClass.Fine,
            _ => null,
        };
    }

    private OneOf<Pollutant, SizeClass>? Target() =>
        Size(table.Text(CommonColumns.Pollutant)) is { } size ? size
        : table.Pollutant(CommonColumns.Pollutant) is { } pollutant ? pollutant
        : (OneOf<Pollutant, SizeClass>?)null;

    private Fraction? Fraction(Column column)
    {
        // "> 99.95 %" counts as 99.95 %.
        var figure = table.Figure(column);
        if (figure.Value is not { } number)
        {
            return null;
        }

        if (
            table.IsPercent(figure, column)
            || table.Text(CommonColumns.Unit) == "%"
            || (figure.Unit is null && !bareIsRatio && table.Units.InTitles.IsPercent)
            || (
                column != value
                && table.IsPercent(table.Figure(value), value)
                && (number > 1 || table.Units.Over(value) is not null)
            )
        )
        {
            if (
                column == value
                && figure is { Unit: null, Shown: null, Value: > 0 and <= 1 }
                && (bare ??= Survey()) is (false, true)
            )
            {
                table.Leftovers.AddDoubt(
                    "percent",
                    "no efficiency is above 1, and all are read as percent (write 99 for 99 %)"
                );
            }

            return Inventory.Fraction.FromPercent(number);
        }

        bare ??= bareIsRatio ? (false, true) : Survey();
        if (figure.Unit is not null || bare is (true, true))
        {
            table.Error(
                column,
                figure.Unit is not null
                    ? "An efficiency has no unit. Write 0.95 or 95 %."
                    : "The column has bare numbers both up to 1 and above it, "
                        + "so they are neither all fractions nor all percent. Write each with a % sign."
            );
        }

        return bare is (true, _) ? Inventory.Fraction.FromPercent(number) : Inventory.Fraction.FromRatio(number);
    }

    // Only the efficiencies tell: a lower bound of 0.5 beside an efficiency of 40 is in percent.
    private (bool, bool) Survey()
    {
        List<double> sizes = [.. table.BareNumbers(value).Where(size => size > 0)];
        return (sizes.Exists(size => size > 1), sizes.Exists(size => size <= 1));
    }
}
