using MetaSync.Core.Metadata;
using MetaSync.Formats.Containers;

namespace MetaSync.Formats.Tags;

/// <summary>The tag files that a comic may hold.</summary>
public static class ComicTags
{
    /// <summary>ComicInfo comes first because it is the one that other programs edit.</summary>
    private static readonly (string Name, Func<byte[], BookMetadata> Read)[] Kinds =
    [
        (ComicInfo.FileName, ComicInfo.Read),
        (MetronInfo.FileName, MetronInfo.Read),
        ("CoMet.xml", CoMet.Read),
    ];

    public static bool IsTagFile(string name) => Kinds.Any(kind => Is(name, kind.Name));

    /// <summary>One of each kind: that at the root, or else the shallowest.</summary>
    internal static IEnumerable<(string Kind, Entry Entry, Func<byte[], BookMetadata> Read)> In(
        IReadOnlyList<Entry> entries
    ) =>
        from kind in Kinds
        let found = entries
            .Where(entry => Is(entry.Name, kind.Name) && !PageNames.IsClutter(entry.Name))
            .MinBy(entry => (entry.Name.Count(letter => letter == '/'), entry.Name != kind.Name))
        where found is not null
        select (kind.Name, found, kind.Read);

    internal static bool Is(string path, string name) =>
        path.AsSpan(path.LastIndexOf('/') + 1).Equals(name, StringComparison.OrdinalIgnoreCase);
}
