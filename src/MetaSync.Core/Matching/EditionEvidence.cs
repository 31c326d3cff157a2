using MetaSync.Core.Sources;
using MetaSync.Core.Text;

namespace MetaSync.Core.Matching;

/// <summary>Tells apart what shares a title and a cover: an issue, its collection, and their translations.</summary>
internal static class EditionEvidence
{
    /// <summary>A file with fewer pages is a sample or a fragment, and its length says nothing.</summary>
    private const int ShortestIssue = 12;
    private const int LongestIssue = 64;
    private const int ShortestCollection = 90;

    /// <summary>Anniversary issues reach a hundred pages, and scans add their variant covers.</summary>
    private const int LongestGiant = 140;

    public static Evidence? Format(BookClues book, SourceSeries series) =>
        series.IsCollection ? AgainstCollection(book) : AgainstIssue(book);

    public static Evidence? Publisher(BookClues book, SourceSeries series)
    {
        if (series.Publisher is not { } publisher)
        {
            return null;
        }

        if (book.Labels.Prepend(book.Publisher).Any(named => named is not null && IsOnePublisher(named, publisher)))
        {
            return new(EvidenceKind.Publisher, Candidate.Margin, "same publisher");
        }

        return book.Publisher is null ? null : new(EvidenceKind.Publisher, -10, $"published by {publisher}");
    }

    /// <summary>A book's own language rules out another. That of its library only leans.</summary>
    public static Evidence? Language(BookClues book, SourceSeries series) =>
        (book.Language ?? book.UsualLanguage, series.Language) switch
        {
            (null, _) or (_, null) => null,
            var (named, listed) when named == listed => new(EvidenceKind.Language, 5, "same language"),
            var (named, listed) when book.Language is null => new(
                EvidenceKind.Language,
                -20,
                $"in {listed}, not {named}"
            ),
            var (named, listed) => new(EvidenceKind.Language, -40, $"in {listed}, not {named}", Force.Veto),
        };

    private static Evidence AgainstCollection(BookClues book) =>
        book switch
        {
            { SaysCollection: true } => new(EvidenceKind.Format, 15, "both are collections"),
            { Pages: >= ShortestCollection } => new(EvidenceKind.Format, 15, $"{book.Pages} pages suit a collection"),
            { Number: null } => new(EvidenceKind.Format, 0, "a collection"),
            { Pages: >= ShortestIssue and <= LongestIssue } => new(
                EvidenceKind.Format,
                -30,
                $"{book.Pages} pages are too few for a collection",
                Force.Veto
            ),
            { IsNumberedByVolume: true } => new(EvidenceKind.Format, 15, "numbered by volume, as collections are"),
            _ => new(EvidenceKind.Format, -20, "numbered like a single issue"),
        };

    private static Evidence? AgainstIssue(BookClues book) =>
        book switch
        {
            { SaysCollection: true } => new(EvidenceKind.Format, -30, "the file is a collection", Force.Veto),

            // A one-shot can be thick, and is then carried by being its series' only issue.
            { Number: null, Pages: > LongestGiant } => new(
                EvidenceKind.Format,
                -30,
                $"{book.Pages} pages are many for an issue"
            ),
            { Pages: > LongestGiant } or { IsNumberedByVolume: true, Pages: >= ShortestCollection } => new(
                EvidenceKind.Format,
                -30,
                $"{book.Pages} pages are too many for an issue",
                Force.Veto
            ),
            { IsNumberedByVolume: true, Pages: not (>= ShortestIssue and <= LongestIssue) } => new(
                EvidenceKind.Format,
                -20,
                "numbered by volume, as collections are"
            ),
            _ => null,
        };

    internal static bool IsOnePublisher(string a, string b) =>
        Trademark(a) is { Length: > 0 } name && name == Trademark(b);

    /// <summary><c>DC</c> is <c>DC Comics</c>.</summary>
    private static string Trademark(string publisher) =>
        string.Concat(
            Folding
                .Words(publisher)
                .Where(word =>
                    word
                        is not (
                            "comics"
                            or "comic"
                            or "books"
                            or "press"
                            or "publishing"
                            or "entertainment"
                            or "studios"
                            or "inc"
                        )
                )
        );
}
