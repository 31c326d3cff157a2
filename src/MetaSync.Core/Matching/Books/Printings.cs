using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching.Books;

/// <summary>Picks a file's edition from all those of its work, where no ISBN does.</summary>
internal static class Printings
{
    private static readonly HashSet<string> TradeWords =
    [
        .. "the and book books press publishing publishers publisher publications group".Split(' '),
        .. "co company inc ltd limited llc gmbh verlag editions editorial".Split(' '),
    ];

    /// <summary>
    /// The one edition of the file's publisher and year, unless another could be that too for all that is known.
    /// </summary>
    public static Candidate? SingleOut(Candidate work, EditionClues file, Knowledge known)
    {
        if (!file.MaySingleOutEdition || !known.IsListed(work.Series.Id))
        {
            return null;
        }

        var possible = known.IssuesOf(work.Series).Where(edition => MayBe(edition, file)).Take(2).ToList();
        return
            possible is [{ CoverDate.Year: var year } only]
            && PublisherOf(only) is { } publisher
            && Byline.Of(only).Compare(file) is { Title: >= TitleAgreement.RecordHasMore }
            && !file.Book.Choices.Rejected.Contains(only.Id)
            && !HasAnotherIsbn(only, file)
            ? new(
                work.Series,
                only,
                [
                    .. work.Evidence,
                    new(EvidenceKind.Publisher, 10, $"published by {publisher}"),
                    new(EvidenceKind.Year, 10, $"the only such edition of {year.AsText()}"),
                ]
            )
            : null;
    }

    private static bool MayBe(SourceIssue edition, EditionClues file)
    {
        var (publisher, year) = (PublisherOf(edition), edition.CoverDate?.Year);
        var (language, own) = (edition.Metadata?.Text(Field.Language), file.Book.Language);
        return (publisher, year) is not (null, null)
            && (publisher is null || AreOneHouse(publisher, file.Book.Publisher!))
            && (year is null || year == file.Year)
            && (language is null || own is null || language == own);
    }

    /// <summary>An e-book has an ISBN of its own, and is not the paperback of the same year.</summary>
    private static bool HasAnotherIsbn(SourceIssue edition, EditionClues file) =>
        file.Ids.Any(IsIsbn) && edition.Links.Any(IsIsbn);

    private static bool IsIsbn(ExternalId id) => id.Source is SourceNames.Isbn;

    private static string? PublisherOf(SourceIssue edition) => edition.Metadata?.Text(Field.Publisher);

    private static bool AreOneHouse(string one, string other)
    {
        var (first, second) = (NameWords(one), NameWords(other));
        return first.Overlaps(second) && (first.IsSubsetOf(second) || second.IsSubsetOf(first));
    }

    private static HashSet<string> NameWords(string publisher) => [.. Folding.Words(publisher).Except(TradeWords)];
}
