using MetaSync.Core.Editing;
using MetaSync.Core.Values;

namespace MetaSync.Core.Metadata;

/// <summary>An origin's name (<c>metron</c>, <c>tags</c>, <c>sidecar</c>, <c>name</c>) with what it says.</summary>
public sealed record Origin(string Name, BookMetadata Metadata)
{
    public const string Tags = "tags";
    public const string Sidecar = "sidecar";
    public const string FileName = "name";
}

/// <summary>The user's edits over each field's first origin. An origin's silence deletes nothing.</summary>
public sealed class MergedMetadata(IReadOnlyList<Origin> origins, Edits edits)
{
    private readonly BookMetadata _all = edits.Over(BookMetadata.Combine(origins.Select(origin => origin.Metadata)));

    /// <summary>The merged values, with one id for each database and kind.</summary>
    public BookMetadata Shown => field ??= _all with { Ids = [.. _all.Ids.DistinctBy(id => (id.Source, id.Kind))] };

    /// <summary>Ids that an earlier origin contradicts, such as a stale one in the file's tags.</summary>
    public IEnumerable<ExternalId> OverruledIds => _all.Ids.Except(Shown.Ids);

    public string? OriginOf(Field field) =>
        edits.Fields.GetValueOrDefault(field) switch
        {
            { InFile: true } => "edit in file",
            not null => "edit",
            null => origins.FirstOrDefault(origin => origin.Metadata.Values.ContainsKey(field))?.Name,
        };
}
