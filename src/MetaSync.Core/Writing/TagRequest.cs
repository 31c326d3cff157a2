using MetaSync.Core.Metadata;

namespace MetaSync.Core.Writing;

/// <summary>What a file's tags should say.</summary>
/// <param name="ForComicInfo">
/// The same, bent to the way in which readers take ComicInfo's volume, number and format.
/// </param>
/// <param name="Kept">Fields that came from the file itself. They fill gaps, and replace nothing.</param>
public sealed record TagRequest(BookMetadata Metadata, BookMetadata ForComicInfo, IReadOnlySet<Field> Kept)
{
    /// <summary>The fields of a tag document that must be set or removed.</summary>
    public IEnumerable<Field> ToChange(BookMetadata document, BookMetadata wanted) =>
        document
            .ChangesTo(wanted)
            .Where(change => change.Before.Count == 0 || !Kept.Contains(change.Field))
            .Select(change => change.Field);
}
