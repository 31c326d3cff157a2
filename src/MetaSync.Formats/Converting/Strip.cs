using MetaSync.Formats.Images;

namespace MetaSync.Formats.Converting;

/// <summary>A picture, and where it lies on its page, measured from the top left.</summary>
/// <param name="Read">Gives null for one that cannot be had as a file.</param>
internal sealed record Strip(double Left, double Top, double Width, double Height, Func<byte[]?> Read)
{
    /// <summary>How far edges may be apart and still meet, in points or a like unit.</summary>
    private const double Seam = 1;

    /// <summary>The one picture that some make together; null where they are a layout, and no strips.</summary>
    public static byte[]? Join(IReadOnlyList<Strip> all)
    {
        if (all is [var only])
        {
            return only.Read();
        }

        var isStacked = all.All(strip => Meet(strip.Left, all[0].Left) && Meet(strip.Width, all[0].Width));
        var row = all.Select(strip =>
                isStacked ? strip : new(strip.Top, strip.Left, strip.Height, strip.Width, strip.Read)
            )
            .OrderBy(strip => strip.Top)
            .ToList();
        if (row is [] || !row.Zip(row.Skip(1), Follows).All(follows => follows))
        {
            return null;
        }

        var pictures = row.Select(strip => strip.Read()).OfType<byte[]>().Select(PagePicture.Read).ToList();
        return
            pictures.Count == row.Count
            && pictures.DistinctBy(each => isStacked ? each.Width : each.Height).Count() == 1
            ? PagePicture.Join(pictures.Select(picture => picture.Bytes), isStacked)
            : null;
    }

    private static bool Follows(Strip upper, Strip lower) =>
        Meet(upper.Top + upper.Height, lower.Top) && Meet(upper.Left, lower.Left) && Meet(upper.Width, lower.Width);

    private static bool Meet(double one, double other) => Math.Abs(one - other) <= Seam;
}
