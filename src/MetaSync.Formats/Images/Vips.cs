using NetVips;

namespace MetaSync.Formats.Images;

/// <summary>The settings of libvips, which hold for the whole process.</summary>
internal static class Vips
{
    static Vips()
    {
        // Or an SVG, which can name other files, would load as a page.
        NetVips.NetVips.BlockUntrusted = true;
        Cache.Max = 0;

        // Books are read in parallel already, and libvips must not write to our standard error.
        NetVips.NetVips.Concurrency = 1;
        Log.SetLogHandler("VIPS", Enums.LogLevelFlags.All, (_, _, _) => { });
    }

    /// <summary>Makes sure that they are set.</summary>
    public static void Prepare() { }
}
