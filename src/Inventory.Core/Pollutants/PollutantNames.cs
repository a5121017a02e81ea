namespace Inventory.Text;

/// <summary>The names under which registers, templates and people write the pollutants.</summary>
internal static class PollutantNames
{
    private const string Compounds = "compounds";

    private static readonly Dictionary<string, Pollutant> ByKey = Index();

    public static Pollutant? Find(string name)
    {
        // Cobalt is no slip for carbon monoxide.
        if (name.Trim() == "Co")
        {
            return null;
        }

        return Whole(name) ?? Glossed(name.Trim());
    }

    /// <summary>The message for a name that is no pollutant's.</summary>
    public static string Unknown(string name)
    {
        var suggestion = Names.Respelling(name, Pollutant.All.SelectMany(known => new[] { known.Id, known.Name }));
        return $"{Prose.Quote(name)} is not a pollutant of Annex I.{suggestion} "
            + $"Use one of {string.Join(", ", Pollutant.All)}.";
    }

    private static Pollutant? Whole(string name)
    {
        var key = Names
            .Key(name)
            .Replace("anditscompounds", "", StringComparison.Ordinal)
            .Replace("andcompounds", "", StringComparison.Ordinal);
        if (key.EndsWith(Compounds, StringComparison.Ordinal) && !ByKey.ContainsKey(key))
        {
            key = key[..^Compounds.Length];
        }

        return ByKey.GetValueOrDefault(key);
    }

    // "Lead and compounds (as Pb)", "Ammonia (NH3)". A gloss that says something else, as in "Chromium (VI)", is no
    // match.
    private static Pollutant? Glossed(string name)
    {
        var open = name.LastIndexOf('(');
        if (open <= 0 || name[^1] != ')')
        {
            return null;
        }

        var head = name[..open].Trim();
        var named = InGloss(name[(open + 1)..^1].Trim());
        return named is not null && named == (Whole(head) ?? Glossed(head)) ? named : null;
    }

    private static Pollutant? InGloss(string gloss)
    {
        const string As = "as ";
        var name = gloss.StartsWith(As, StringComparison.OrdinalIgnoreCase) ? gloss[As.Length..] : gloss;
        return Names.Key(name) is "teq" or "iteq" ? Pollutant.PCDDF : Whole(name);
    }

    private static Dictionary<string, Pollutant> Index()
    {
        var index = new Dictionary<string, Pollutant>(StringComparer.Ordinal);
        foreach (var pollutant in Pollutant.All)
        {
            foreach (var name in pollutant.Aliases.Append(pollutant.Id).Append(pollutant.Name))
            {
                index[Names.Key(name)] = pollutant;
            }
        }

        return index;
    }
}
