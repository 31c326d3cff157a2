using MetaSync.Core.Sources;

namespace MetaSync.Sites;

internal static class Trouble
{
    /// <summary>Asking again would not help.</summary>
    public static SourceException Failed(string message, Exception? cause = null) =>
        new(SourceTrouble.Failed, message, cause);

    public static SourceException Paused(string message) => new(SourceTrouble.Unavailable, message);

    /// <summary>Whether another address may stand in. A challenge or a block is never gone round.</summary>
    public static bool IsOutage(this SourceException error) =>
        error is { Trouble: SourceTrouble.Unavailable, NeedsPerson: false };

    /// <summary>An address for a message. Its query is left out, since that may hold a key.</summary>
    public static string Shown(this Uri address) => $"{address.Scheme}://{address.Authority}{address.AbsolutePath}";
}
