namespace MetaSync.Formats.Images;

/// <summary>The screen that pages are made small enough for, in pixels.</summary>
public sealed record PageFit(int Width, int Height)
{
    private const double LongStrip = 2.5;

    /// <summary>At most 1. A spread is read with the screen on its side, and a long strip is scrolled.</summary>
    internal double ScaleFor(int width, int height) =>
        Math.Min(
            1,
            height > width * LongStrip ? (double)Width / width
                : width > height ? Math.Min((double)Height / width, (double)Width / height)
                : Math.Min((double)Width / width, (double)Height / height)
        );
}
