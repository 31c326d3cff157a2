namespace MetaSync.Clients.MangaUpdates;

/// <summary>A series' id as its page's address spells it: in base 36, padded to seven characters.</summary>
public static class SeriesSlug
{
    private const string Digits = "0123456789abcdefghijklmnopqrstuvwxyz";
    private const int Shortest = 7;

    /// <summary>Thirteen digits may pass 64 bits.</summary>
    private const int Longest = 12;

    /// <summary>Spells an id: 75336092483 is <c>ylx5wzn</c>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The id is negative.</exception>
    public static string Of(long id)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(id);
        var slug = "";
        for (var rest = id; rest > 0; rest /= Digits.Length)
        {
            slug = Digits[(int)(rest % Digits.Length)] + slug;
        }

        return slug.PadLeft(Shortest, '0');
    }

    /// <summary>
    /// The id that a slug spells. Null for any other text, such as a legacy number, which is shorter.
    /// </summary>
    public static long? ToId(string slug) =>
        slug.Length is >= Shortest and <= Longest && slug.All(char.IsAsciiLetterOrDigit)
            ? slug.ToLowerInvariant().Aggregate(0L, (id, digit) => (id * Digits.Length) + Digits.IndexOf(digit))
            : null;
}
