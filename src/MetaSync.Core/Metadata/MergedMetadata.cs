using MetaSync.Core.Values;

namespace MetaSync.Core.Metadata;

/// <summary>An origin's name (<c>metron</c>, <c>tags</c>, <c>sidecar</c>, <c>name</c>) with what it says.</summary>
public sealed record Origin(string Name, BookMetadata Metadata);

/// <summary>What is shown of a book: each field from the first origin that has it. Silence deletes nothing.</summary>
public sealed class MergedMetadata(IReadOnlyList<Origin> origins)
{
    private readonly BookMetadata _all = BookMetadata.Combine(origins.Select(origin => origin.Metadata));

    /// <summary>The merged values, with one id for each database and kind.</summary>
    public BookMetadata Shown => field ??= _all with { Ids = [.. _all.Ids.DistinctBy(id => (id.Source, id.Kind))] };

    /// <summary>Ids that an earlier origin contradicts, such as a stale one in the file's tags.</summary>
    public IEnumerable<ExternalId> OverruledIds => _all.Ids.Except(Shown.Ids);

    public string? OriginOf(Field field) =>
        origins.FirstOrDefault(origin => origin.Metadata.Values.ContainsKey(field))?.Name;
}
