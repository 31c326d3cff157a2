using MetaSync.Core.Editing;
using MetaSync.Core.Values;

namespace MetaSync.Core.Metadata;

/// <summary>An origin's name (<c>metron</c>, <c>tags</c>, <c>sidecar</c>, <c>name</c>) with what it says.</summary>
public sealed record Origin(string Name, BookMetadata Metadata)
{
    public const string Tags = "tags";
    public const string Sidecar = "sidecar";
    public const string FileName = "name";

    /// <summary>The name under which the user's edits stand beside the origins.</summary>
    public const string Edit = "you";

    public bool IsOfFile() => Name is Tags or Sidecar or FileName;

    /// <summary>The origin that a person means by a word, or null.</summary>
    public static string? Find(string word) =>
        word.Trim().ToLowerInvariant() switch
        {
            "file" => Tags,
            (Tags or Sidecar or FileName) and var name => name,
            _ => SourceNames.Find(word),
        };
}

/// <summary>The user's edits over what the origins say. An origin's silence deletes nothing.</summary>
/// <param name="origins">Most trusted first.</param>
public sealed class MergedMetadata(IReadOnlyList<Origin> origins, Edits edits, MergeOrder order)
{
    private readonly BookMetadata _all = edits.Following(origins).Over(order.Merge(origins));

    public IReadOnlyList<Origin> Origins => origins;

    public Edits Edits => edits;

    /// <summary>The merged values, with one id for each database and kind.</summary>
    public BookMetadata Shown => field ??= _all with { Ids = [.. _all.Ids.DistinctBy(id => (id.Source, id.Kind))] };

    /// <summary>Ids that an earlier origin contradicts, such as a stale one in the file's tags.</summary>
    public IEnumerable<ExternalId> OverruledIds => _all.Ids.Except(Shown.Ids);

    /// <summary>Those that say anything: the file's own word first, then the databases', then the user's.</summary>
    public List<Origin> SideBySide()
    {
        var edited = edits
            .Fields.Where(edit => edit.Value is not { From: not null, Added: [], Removed: [] })
            .ToDictionary(edit => edit.Key, edit => Shown.List(edit.Key));
        return
        [
            .. origins
                .OrderBy(origin => !origin.IsOfFile())
                .Append(new(Origin.Edit, new(edited, [])))
                .Where(origin => origin.Metadata.Values.Count > 0),
        ];
    }

    /// <summary>For a list, its origins with commas between.</summary>
    public string? OriginOf(Field field) =>
        edits.Following(origins).Fields.GetValueOrDefault(field) switch
        {
            { InFile: true } => "edit in file",
            { From: { } picked, Added: [], Removed: [] } => $"{picked} (picked)",
            not null => "edit",
            null => order.Contributors(field, origins) is [_, ..] some
                ? string.Join(", ", some.Select(origin => origin.Name))
                : null,
        };
}
