namespace Inventory.Text;

/// <summary>The names under which registers, templates and people write the pollutants.</summary>
internal static class PollutantNames
{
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
    public static string Unknown(string name) =>
        $"{Prose.Quote(name)} is not a pollutant of Annex "
        + $"I.{Names.Respelling(name, Pollutant.All.SelectMany(p => new[] { p.Id, p.Name }))}"
        + $" Use one of {string.Join(", ", Pollutant.All)}.";

    private static Pollutant? Whole(string name)
    {
        var key = Names
            .Key(name)
            .Replace("anditscompounds", "", StringComparison.Ordinal)
            .Replace("andcompounds", "", StringComparison.Ordinal);
        return ByKey.GetValueOrDefault(
            key.EndsWith("compounds", StringComparison.Ordinal) && !ByKey.ContainsKey(key)
                ? key[..^"compounds".Length]
                : key
        );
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

        var (head, gloss) = (name[..open].Trim(), name[(open + 1)..^1].Trim());
        var glossed = gloss.StartsWith("as ", StringComparison.OrdinalIgnoreCase) ? gloss[3..] : gloss;
        var named = Names.Key(glossed) is "teq" or "iteq" ? Pollutant.PCDDF : Whole(glossed);
        return named is not null && named == (Whole(head) ?? Glossed(head)) ? named : null;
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
