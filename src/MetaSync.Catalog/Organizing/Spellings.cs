using MetaSync.Catalog.Storage;
using MetaSync.Core.Organizing;

namespace MetaSync.Catalog.Organizing;

/// <summary>
/// Gives each folder one spelling, even where case counts: the one on disk, or else the first planned.
/// </summary>
internal sealed class Spellings
{
    private readonly Dictionary<string, Dictionary<string, string>> _byParent = [];

    public string Of(Root root, string path)
    {
        var names = path.Split('/');
        for (var depth = 0; depth < names.Length - 1; depth++)
        {
            var known = FoldersIn(root.Absolute(string.Join('/', names[..depth])));
            known.TryAdd(LegalNames.Key(names[depth]), names[depth]);
            names[depth] = known[LegalNames.Key(names[depth])];
        }

        return string.Join('/', names);
    }

    private Dictionary<string, string> FoldersIn(string parent) =>
        _byParent[parent] = _byParent.GetValueOrDefault(parent)
            ?? Entries
                .Of(parent)
                .Where(Directory.Exists)
                .Select(Path.GetFileName)
                .OfType<string>()
                .DistinctBy(LegalNames.Key)
                .ToDictionary(LegalNames.Key);
}

internal static class Entries
{
    /// <summary>The paths in a folder, in order; none if it cannot be listed.</summary>
    public static List<string> Of(string folder)
    {
        try
        {
            return [.. Directory.EnumerateFileSystemEntries(folder).Order(StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
