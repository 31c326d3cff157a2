using MetaSync.Core.Sources;

namespace MetaSync.Core.Matching;

/// <summary>Finds the series of a book whose issue the database does not list, or not yet.</summary>
internal sealed class HomeSeries(IReadOnlyList<Verdict> siblings, Knowledge known)
{
    /// <summary>How far past its last listed issue a series is believed to go on, with no files between.</summary>
    private const int Lead = 3;

    public Candidate? Find(BookClues book)
    {
        if (known.FindSeries(book.Choices.Series) is { } chosen)
        {
            return Because(chosen, Evidence.ChosenSeries);
        }

        return Suggested(book)
            .FirstOrDefault(home =>
                book is { Number: not null, Choices.Rejected.Count: 0 }
                && known.IsListed(home.Series.Id, book.Number)
                && !known.Has(home.Series, book.Number)
                && (book.Number.IsRange || EditionEvidence.Format(book, home.Series)?.Points is not < 0)
                && DateEvidence.SeriesYear(book, home.Series, null)?.Points is not < 0
                && Continues(book, home.Series)
            );
    }

    private IEnumerable<Candidate> Suggested(BookClues book)
    {
        var titled = known.TitledLike(book).ToList();
        if (known.FindSeries(book.Choices.SeriesOfFolder) is { } remembered)
        {
            yield return Because(remembered, Evidence.ChosenForSiblings);
        }

        foreach (var series in book.Ids.Select(known.FindSeries).OfType<SourceSeries>().Where(titled.Contains))
        {
            yield return Because(series, new(EvidenceKind.Id, 35, "the file or its folder names this series"));
        }

        var ofSiblings = siblings
            .Where(sibling => sibling.Status is BookStatus.Matched && sibling.Book.MayShareSeriesWith(book))
            .Select(sibling => sibling.Candidates[0].Series)
            .DistinctBy(series => series.Id);
        foreach (var series in ofSiblings.Where(_ => book.Title is not null))
        {
            yield return Because(series, new(EvidenceKind.Siblings, 30, "its siblings are of this series"));
        }

        // Siblings that are listed there and yet were not matched speak against the series.
        var undisputed = titled.Where(series => !siblings.Any(sibling => known.Has(series, sibling.Book.Number)));
        var dated = undisputed.Where(series =>
            series.YearBegan == (book.SeriesYear ?? book.FolderYear)
            || titled.Count == 1
            || (book.Year is not null && Continues(book, series))
        );
        if (dated.ToList() is [var only])
        {
            yield return Because(
                only,
                new(EvidenceKind.Title, NameEvidence.SameTitle, "no other series of this title fits")
            );
        }
    }

    /// <summary>Whether the book's number and year lie within the series, or follow on from its end.</summary>
    private bool Continues(BookClues book, SourceSeries series)
    {
        var position = book.Number?.Position ?? 0;
        var before = known.IssuesOf(series).Where(issue => issue.Number.Position <= position).MaxBy(Position)
            ?? known.IssuesOf(series).MinBy(Position);
        var last = before is null ? 0 : Position(before);
        var between = siblings.Count(sibling => sibling.Book.Number?.Position is { } at && at > last && at < position);
        var isInside = known.IssuesOf(series).Any(issue => issue.Number.Position > position);
        var year = before?.CoverDate?.Year ?? series.YearBegan;
        return (isInside || position <= last + between + Lead)
            && !(book.Year < series.YearBegan - 1)
            && !(book.Year > year + 2 + (Math.Abs(position - last) / 6));

        static double Position(SourceIssue issue) => issue.Number.Position ?? 0;
    }

    private static Candidate Because(SourceSeries series, Evidence evidence) =>
        new(series, null, [evidence, new(EvidenceKind.Number, 0, "the series lists no such issue")]);
}
