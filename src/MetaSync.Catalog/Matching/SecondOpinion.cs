using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Matching;

/// <summary>Weighs one source's verdict on a book against what the others have found.</summary>
internal static class SecondOpinion
{
    private const int MostSuggestions = 8;

    public static void Record(Book book, Verdict verdict, string source)
    {
        var (askedOf, attempts) = (book.AskedOf, book.Attempts);
        List<Suggestion> ours = [.. verdict.Candidates.Select(Suggestion.Of)];
        List<Suggestion> theirs = [.. book.Findings?.Suggestions.Where(other => other.Series.Source != source) ?? []];
        List<string> remarks =
        [
            .. askedOf is "" ? verdict.Remarks : verdict.Remarks.Union(book.Findings?.Remarks ?? []),
        ];
        var status =
            verdict.Status is BookStatus.Matched
            && !verdict.IsProven
            && theirs.Exists(other => CastsDoubt(other, ours[0]))
                ? BookStatus.Review
                : verdict.Status;
        var standing =
            theirs is [var first, ..]
            && first == book.Findings?.Suggestions[0]
            && (status is BookStatus.Unmatched || book.WasAskedOf(first.Series.Source));
        if (status is BookStatus.Matched)
        {
            book.Record(status, verdict.Accepted, new([.. ours.Take(2)], remarks));
        }
        else if (standing)
        {
            var more = book.Status is BookStatus.Review ? ours : [];
            book.Findings = new(
                [.. theirs.Concat(more).DistinctBy(each => SeriesTitle.From(each.Label)).Take(MostSuggestions)],
                remarks
            );
        }
        else
        {
            book.Record(status, status == verdict.Status ? verdict.Accepted : null, new(ours, remarks));
        }

        if (status is not BookStatus.Matched)
        {
            (book.AskedOf, book.Attempts) = (
                askedOf + Book.Mark(source),
                askedOf is "" ? attempts + 1 : Math.Max(1, attempts)
            );
        }
    }

    /// <summary>
    /// A match that rests on names must not win just because this database knows less: another may have seen the
    /// covers disagree, or list a rival that this one lacks.
    /// </summary>
    private static bool CastsDoubt(Suggestion other, Suggestion match) =>
        other.Issue is not null
        && (
            SeriesTitle.From(other.SeriesLabel) == SeriesTitle.From(match.SeriesLabel)
                ? other.Evidence.Any(evidence => evidence.Force is Force.Veto)
                : other.Evidence.All(evidence => evidence.Force is not Force.Veto)
                    && match.Score() - other.Score() < Candidate.Margin
        );
}
