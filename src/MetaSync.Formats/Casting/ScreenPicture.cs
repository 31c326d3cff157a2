using MetaSync.Formats.Images;

namespace MetaSync.Formats.Casting;

/// <summary>A page as a television takes it: an upright baseline JPEG, no larger than a 4K screen.</summary>
public sealed record ScreenPicture(byte[] Jpeg, int Width, int Height)
{
    private const double ScreenWidth = 3840;
    private const double ScreenHeight = 2160;

    /// <summary>Even a small JPEG is encoded anew, since it may be progressive or CMYK.</summary>
    /// <exception cref="BadFileException">The page cannot be decoded.</exception>
    public static ScreenPicture Of(byte[] page)
    {
        try
        {
            var stored = PagePicture.Read(page);
            var (width, height) = stored.Shown;
            var fitted = stored.Scaled(Math.Min(1, Math.Min(ScreenWidth / width, ScreenHeight / height)));
            return new(fitted.Bytes, fitted.Width, fitted.Height);
        }
        catch (BadFileException error)
        {
            throw new BadFileException($"that page {error.Message}", error);
        }
    }
}
