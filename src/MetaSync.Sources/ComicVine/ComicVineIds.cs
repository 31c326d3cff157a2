using MetaSync.Clients.ComicVine;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Comic Vine's bare integers as ids, and back.</summary>
internal static class ComicVineIds
{
    public static bool Owns(ExternalId? id) => id is { Source: SourceNames.ComicVine, IsProvisional: false };

    public static ExternalId Of(IdKind kind, int id) => NumericIds.Of(SourceNames.ComicVine, kind, id);

    /// <summary>In order, so that one set of volumes always makes the same request.</summary>
    public static IssueFilter Filter(IEnumerable<SourceSeries> volumes) =>
        new() { VolumeIds = [.. volumes.Select(series => series.Id.Number()).Order()] };
}
