using System.Globalization;
using MetaSync.Clients.ComicVine;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Comic Vine's bare integers as ids, and back.</summary>
internal static class ComicVineIds
{
    public static bool Owns(ExternalId? id) => id is { Source: SourceNames.ComicVine, IsProvisional: false };

    public static ExternalId Of(IdKind kind, int id) =>
        ExternalId.Create(SourceNames.ComicVine, kind, id.AsText())
        ?? throw new SourceException(SourceTrouble.Unavailable, $"Comic Vine's answer is damaged: {id} is no id.");

    public static int Integer(ExternalId id) => int.Parse(id.Value, CultureInfo.InvariantCulture);

    /// <summary>In order, so that one set of volumes always makes the same request.</summary>
    public static IssueFilter Filter(IEnumerable<SourceSeries> volumes) =>
        new() { VolumeIds = [.. volumes.Select(series => Integer(series.Id)).Order()] };
}
