using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>The Comic Vine ids that are worth asking for, of those that a title's books lead to.</summary>
internal static class IdsInBooks
{
    public static IEnumerable<ExternalId> Issues(Investigation title) =>
        Own(title.Verdicts.SelectMany(verdict => verdict.Book.Ids.Append(verdict.Book.Choices.Issue)), IdKind.Issue)
            .Where(id => title.Known.FindIssue(id) is null);

    /// <summary>
    /// Those that issues gave only the name of; and those of unproven books even if held, since they may have grown.
    /// </summary>
    public static IEnumerable<ExternalId> Volumes(Investigation title)
    {
        var onlyNamed = title.Known.Series.Where(series => series.Body is null).Select(series => series.Id);
        var pointedTo = title
            .Verdicts.Where(verdict => !verdict.IsProven)
            .SelectMany(verdict => VolumesOf(verdict.Book));
        return Own(onlyNamed.Concat(pointedTo), IdKind.Series);
    }

    /// <summary>The volumes that the user chose for a book or its like, or that its tags or sidecar name.</summary>
    public static IEnumerable<ExternalId> VolumesOf(BookClues book) =>
        Own(
            book.Choices.Series is { } chosen
                ? [chosen]
                : [book.Choices.SeriesOfFolder, .. book.Choices.SeriesOfTitle, .. book.Ids],
            IdKind.Series
        );

    private static IEnumerable<ExternalId> Own(IEnumerable<ExternalId?> ids, IdKind kind) =>
        ids.OfType<ExternalId>().Where(id => id.Kind == kind && ComicVineIds.Owns(id)).Distinct();
}
