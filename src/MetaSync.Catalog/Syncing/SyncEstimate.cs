using MetaSync.Catalog.Storage;
using MetaSync.Core.Sources;

namespace MetaSync.Catalog.Syncing;

/// <summary>What a first sync will cost at the source that is asked first, before any request is made.</summary>
/// <param name="Source">Null where none can be asked.</param>
/// <param name="ToIdentify">How long its quota makes the identifying take.</param>
public sealed record SyncEstimate(int Books, string? Source, int Requests, TimeSpan ToIdentify, TimeSpan InAll)
{
    /// <summary>Measured on generated libraries; docs/figures.md has the method.</summary>
    private const double RequestsToIdentifyABook = 0.17;

    public static SyncEstimate Of(int books, LibraryKind kind, SourceSet sources)
    {
        if (sources.For(kind).FirstOrDefault(session => !session.IsBystander) is not { } first)
        {
            return new(books, null, 0, default, default);
        }

        var (traits, quota) = (first.Source.Traits, first.Quota.Read());
        var toIdentify = traits.IsLocal ? 0 : (int)Math.Ceiling(books * RequestsToIdentifyABook);
        var inAll =
            toIdentify
            + (
                traits is { IsLocal: false, Grain: Grain.Issue, Details: DetailPolicy.Always }
                    ? books / traits.DetailsAtOnce
                    : 0
            );
        return new(books, first.Name, inAll, quota.TimeFor(toIdentify), quota.TimeFor(inAll));
    }
}
