using MetaSync.Catalog.Storage;
using MetaSync.Core.Editing;
using MetaSync.Core.Metadata;

namespace MetaSync.Catalog.Scanning;

/// <summary>Tells, in a file that we have written, what is still ours from what the user has changed since.</summary>
internal static class EditsInFile
{
    /// <summary>
    /// Turns the differences into the book's edits, and keeps our own output from becoming the file's word.
    /// </summary>
    public static void Absorb(Book book, BookFile old, BookFile now)
    {
        if (old.Written is not { } written)
        {
            return;
        }

        var pairs = written
            .Documents.Join(
                now.Documents,
                each => each.Name,
                each => each.Name,
                (was, found) => (Was: was.Metadata, Found: found.Metadata)
            )
            .ToList();
        var bearsOurWork =
            pairs.Count == written.Documents.Count && pairs.Exists(pair => IsAlike(pair.Was, pair.Found));
        var isUnread = now.Problem is not null || now.TagProblem is not null;

        // A copy from before our writes, or one with none of our tags, is taken as at a first import.
        if (
            !isUnread
            && (
                pairs.Count == 0
                || (IsAlike(old.Tags, now.Tags) && !IsAlike(now.Tags, Combined(written)) && !bearsOurWork)
            )
        )
        {
            return;
        }

        // The most trusted document comes last, so that its change wins.
        var edits = Enumerable
            .Reverse(pairs)
            .Aggregate(book.Edits ?? Edits.None, (all, pair) => all.WithChangesInFile(pair.Was, pair.Found));
        book.Edits = edits.Fields.Count > 0 ? edits : book.Edits;
        var added = (now.Tags?.Ids ?? []).Except(Combined(written).Ids).ToList();
        var own = old.Tags ?? BookMetadata.Empty;
        now.Tags = added.Count > 0 ? own with { Ids = [.. added.Union(own.Ids)] } : old.Tags;
        now.Written = isUnread
            ? written with
            {
                Documents =
                [
                    .. written.Documents.Select(was =>
                        now.Documents.FirstOrDefault(found => found.Name == was.Name) ?? was
                    ),
                ],
            }
            : written with
            {
                Documents = now.Documents,
            };
    }

    private static BookMetadata Combined(WrittenTags written) =>
        BookMetadata.Combine(written.Documents.Select(document => document.Metadata));

    private static bool IsAlike(BookMetadata? one, BookMetadata? other) =>
        !(one ?? BookMetadata.Empty).ChangesTo(other ?? BookMetadata.Empty).Any();
}
