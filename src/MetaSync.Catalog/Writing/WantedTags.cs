using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Writing;

namespace MetaSync.Catalog.Writing;

/// <summary>What a book's file should say, and what the catalog knows of a file that says so.</summary>
internal sealed record WantedTags(TagRequest Request, FileTagging Tagging)
{
    public static WantedTags Of(BookFacts facts, WriteOptions options, LibraryHabits habits)
    {
        var source = facts.Said ?? BookMetadata.Empty;
        var own = options.Replace ? TagPlanner.Replaced(facts.OwnTags, source) : facts.OwnTags;
        var merged = facts.Merge();
        var managed = facts.File.Written?.Managed ?? [];
        var request = TagPlanner.Plan(
            new(merged.Edits.Following(merged.Origins), own, source, facts.Local.Certain(), managed),
            options,
            habits.For(facts)
        );
        return new(
            request,
            new(
                options.Replace ? own : facts.File.Tags,
                [.. managed.Union(request.Metadata.Values.Keys.Concat(own.Values.Keys).Except(request.Kept))]
            )
        );
    }
}
