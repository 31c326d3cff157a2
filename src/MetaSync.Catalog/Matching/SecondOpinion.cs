using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Matching;

/// <summary>Weighs one source's verdict on a book against what the others have found.</summary>
internal static class SecondOpinion
{
    private const int MostSuggestions = 8;

    /// <param name="others">The other sources for books of its kind.</param>
    public static void Record(BookFacts facts, Verdict verdict, string source, IReadOnlyList<string> others)
    {
        var book = facts.Book;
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
            && (CastDoubt(theirs, ours[0]) || IsHasty(facts, verdict, others))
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
    private static bool CastDoubt(List<Suggestion> theirs, Suggestion match)
    {
        var rivals = theirs.FindAll(other => !HasVeto(other) && Merit(match) - Merit(other) < Candidate.Margin);
        return match.Issue is null
            ? rivals
                .Where(other =>
                    other.Score() >= Candidate.Strong
                    && other.Evidence.All(evidence => evidence.Force is not Force.NeedsProof)
                )
                .CountBy(other => other.Series.Source)
                .Any(source => source.Value > 1)
            : theirs.Exists(other =>
                other.Issue is not null && (IsOfOneSeries(other, match) ? HasVeto(other) : rivals.Contains(other))
            );
    }

    /// <summary>
    /// A title alone does not make a manga of a book among books, nor of one whose own id another source is yet to
    /// look up.
    /// </summary>
    private static bool IsHasty(BookFacts facts, Verdict verdict, IReadOnlyList<string> others) =>
        verdict.Accepted is { Issue: null } match
        && (
            (facts.Root.Kind is LibraryKind.Books && match.PointsFor(EvidenceKind.Creator) <= 0)
            || verdict.Book.Ids.Any(id =>
                id.Kind is IdKind.Series && others.Contains(id.Source) && !facts.Book.WasAskedOf(id.Source)
            )
        );

    /// <summary>Its score, less what it got for being the only series of its title in its own database.</summary>
    private static int Merit(Suggestion suggestion) =>
        suggestion.Score()
        - suggestion
            .Evidence.Where(evidence => evidence.Kind is EvidenceKind.Title)
            .Skip(1)
            .Sum(evidence => evidence.Points);

    private static bool HasVeto(Suggestion suggestion) =>
        suggestion.Evidence.Any(evidence => evidence.Force is Force.Veto);

    private static bool IsOfOneSeries(Suggestion one, Suggestion other) =>
        SeriesTitle.From(one.SeriesLabel) == SeriesTitle.From(other.SeriesLabel);
}
