namespace MetaSync.Core.Reading;

/// <summary>A panel of a page, for guided view. Its place and size are shares of the page, from its top left.</summary>
/// <param name="Seconds">How long it is shown when the book plays by itself.</param>
public sealed record Frame(double X, double Y, double Width, double Height, double Seconds = 3)
{
    public const int MostOnAPage = 100;

    private const double Rounding = 1.001;

    public bool IsPossible() =>
        this is { X: >= 0, Y: >= 0, Width: > 0, Height: > 0, Seconds: > 0 and <= 600 }
        && X + Width <= Rounding
        && Y + Height <= Rounding;
}

/// <param name="Pages">By their numbers, each with its frames in reading order. It is stored.</param>
public sealed record BookFrames(SortedDictionary<int, IReadOnlyList<Frame>> Pages)
{
    public static BookFrames None => Of([]);

    public static BookFrames Of(IEnumerable<KeyValuePair<int, IReadOnlyList<Frame>>> pages) =>
        new(Pages: new(pages.ToDictionary()));

    /// <exception cref="UsageException">A frame is not on its page.</exception>
    public BookFrames With(int page, IReadOnlyList<Frame> frames)
    {
        if (frames.Count > Frame.MostOnAPage || frames.Any(frame => frame?.IsPossible() is not true))
        {
            throw new UsageException(
                $"A page has up to {Frame.MostOnAPage} frames. "
                    + "Each lies within 0 to 1 on both axes, and lasts up to 600 seconds."
            );
        }

        var pages = new SortedDictionary<int, IReadOnlyList<Frame>>(Pages) { [page] = frames };
        return Of(pages.Where(each => each.Value.Count > 0));
    }
}
