using Inventory.Tables.Accounts;
using Inventory.Tables.Layouts;
using Inventory.Tables.Parsing;
using Inventory.Text;

namespace Inventory.Tables;

/// <summary>Holds what a unit or a heading says that a mass is of against the pollutant of its row.</summary>
internal static class Substances
{
    /// <summary>
    /// What the current figure is multiplied by to be a mass of its pollutant as Annex I counts it, or null after an
    /// error.
    /// </summary>
    public static double? Factor(Table table, Column column, UnitMention unit)
    {
        var words = table.HeadingOf(column)?.Words ?? [];
        var name = column.Of is { } of ? table.Text(of) : "";
        if (unit is { Basis: null, Substance: null } && words.Count == 0 && !name.Contains(' '))
        {
            return 1;
        }

        var (inName, bareName) = Basis.Split(name);
        var pollutant = Pollutant.Find(bareName);
        if (pollutant is not null && unit.Substance is { } other && other != pollutant)
        {
            table.Leftovers.Add(
                unit.Text,
                $"the unit {Prose.Quote(unit.Text)} names {other}, and is used for {pollutant}"
            );
        }

        if (unit.Basis is { } own && own.FactorFor(pollutant) is null)
        {
            table.Error(
                column,
                $"The unit {Prose.Quote(unit.Text)} is a mass of {own.Element}, and this figure is not. "
                    + "Give the mass of what the row is about."
            );
            return null;
        }

        var basis = unit.Basis ?? inName ?? InHeading(table, words, pollutant);
        if (basis?.FactorFor(pollutant) is not { } factor)
        {
            return 1;
        }

        table.Account.Words.BearOut(ProseAccount.Conversion);
        table.Note(
            FindingKind.ConvertedFigure,
            "figures converted from an element",
            $"{pollutant} is given as {basis.Element}, and is multiplied by {Numbers.Readable(factor)}."
        );
        return factor;
    }

    private static Basis? InHeading(Table table, IReadOnlyList<string> words, Pollutant? pollutant)
    {
        Basis? found = null;
        foreach (var gloss in words.Where(Basis.IsGloss))
        {
            var basis = Basis.Split(gloss).Basis;
            var fits = basis is null
                ? Pollutant.Find(Basis.WithoutAs(gloss)) == pollutant
                : basis.FactorFor(pollutant) is not null;
            if (fits && pollutant is not null)
            {
                found = basis ?? found;
            }
            else
            {
                table.Leftovers.Add(
                    gloss,
                    $"the words {Prose.Quote(gloss)} in a heading are not applied to {pollutant?.Id ?? "its figures"}"
                );
            }

            table.Account.Understand(gloss);
        }

        return found;
    }
}
