using System.Text.Json.Nodes;
using MetaSync.Catalog.Tracking;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Output;

/// <summary>What an import of reads has brought.</summary>
internal static class ImportView
{
    public static JsonObject ToJson(this ImportReport import) =>
        new()
        {
            ["origin"] = import.Origin,
            ["reads"] = import.Reads,
            ["begun"] = import.Progress,
            ["unread"] = import.Unread,
            ["ratings"] = import.Ratings,
            ["unplacedPaths"] = import.Unplaced.ToJson(),
            ["folders"] = JsonShapes.Array(import.Folders, folder => new JsonObject
            {
                ["theirs"] = folder.Rule.Theirs,
                ["ours"] = folder.Rule.Ours,
                ["files"] = folder.Files,
                ["proposed"] = folder.IsProposed,
            }),
        };

    public static string Describe(this ImportReport import)
    {
        string?[] parts =
        [
            import.Reads > 0 ? import.Reads.Of("read") : null,
            import.Progress > 0 ? $"progress in {import.Progress.Of("book")}" : null,
            import.Unread > 0 ? $"{import.Unread.Of("book")} marked unread" : null,
            import.Ratings > 0 ? import.Ratings.Of("rating") : null,
        ];
        return $"From {SourceNames.Title(import.Origin)}: "
            + $"{(import.IsEmpty ? "nothing new" : string.Join(", ", parts.OfType<string>()))}.";
    }

    /// <summary>How the other side's folders were taken, and what to do if that is wrong.</summary>
    public static IEnumerable<string> DescribeFolders(this ImportReport import)
    {
        var title = SourceNames.Title(import.Origin);
        foreach (var (rule, files, isProposed) in import.Folders)
        {
            yield return $"  {title}'s {rule.Theirs}/ is {rule.Ours}/ here "
                + $"({(isProposed ? "proposed" : "your rule")}, {files.Of("file")}).";
        }

        if (import.Folders.FirstOrDefault(folder => folder.IsProposed) is { Rule: var proposed })
        {
            var where = import.Origin is SourceNames.ComicRack ? "--map" : $"the setting Sources:{title}:Paths";
            yield return $"  To fix or correct that, give {where} a rule such as \"{proposed}\".";
        }
    }
}
