using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching;

/// <summary>Finds the issues that one book may be, and weighs what the book itself says of each.</summary>
internal sealed class CandidateFinder(BookClues book, Knowledge known, SiblingTraits siblings)
{
    /// <summary>A cover without its price box, or cropped differently, lies this far from the database's.</summary>
    private const int ResemblesWithin = 14;

    /// <summary>A cover must be this near to name an issue with no help.</summary>
    private const int IdenticalWithin = 6;

    private readonly List<SourceSeries> _titled = [.. known.TitledLike(book)];

    public List<Candidate> Find()
    {
        var numbered = book.Readings.Select(reading => reading.Number).OfType<IssueNumber>().SelectMany(known.Numbered);
        var pictured = known.PicturedLike(book);
        var named = book.Ids.SelectMany(known.FindIssues);
        return
        [
            .. numbered
                .Concat(pictured)
                .Concat(named)
                .Concat(ForNoNumber())
                .DistinctBy(issue => issue.Id)
                .Where(issue => !book.Choices.Rejected.Contains(issue.Id))
                .Where(issue => book.Choices.Series is null || book.Choices.Series == issue.SeriesId)
                .Select(Weigh)
                .OfType<Candidate>(),
        ];
    }

    /// <summary>A book with no number may be a series' first issue, or its issue of that year.</summary>
    private IEnumerable<SourceIssue> ForNoNumber() =>
        book
            .Readings.Where(reading => reading.Number is null)
            .SelectMany(reading =>
                known.Series.Where(series =>
                    series.Id == book.Choices.Series
                    || (reading.Title is { } title && known.Compare(title, series) is TitleLikeness.Same)
                )
            )
            .SelectMany(known.IssuesOf)
            .Where(issue =>
                issue.Number.Whole is <= 1 || (book.Year is not null && issue.CoverDate?.Year == book.Year)
            );

    private Candidate? Weigh(SourceIssue issue)
    {
        var series = known.SeriesOf(issue);
        if (book.Choices.Series is not null)
        {
            return WeighInChosenSeries(series, issue);
        }

        if (BestReading(series, issue) is not var (title, number))
        {
            return null;
        }

        var cover = Cover(issue);
        var year = DateEvidence.Year(book, series, issue, siblings.ShareYear);
        var candidate = new Candidate(
            series,
            issue,
            Present(
                title,
                number,
                year?.Points < 0 && cover?.Force is not Force.Proof ? null : Id(issue, title, number, cover),
                SeriesId(series, title),
                year,
                DateEvidence.SeriesYear(book, series, issue),
                DateEvidence.Volume(book, series),
                EditionEvidence.Format(book, series),
                EditionEvidence.Publisher(book, series),
                EditionEvidence.Language(book, series),
                cover,
                Uniqueness(series, title, cover),
                book.Choices.SeriesOfFolder == series.Id && !(year?.Points < 0) ? Evidence.ChosenForSiblings : null
            )
        );
        return book.IsNameless && _titled.Count == 0 && book.DistanceTo(issue.Cover) <= IdenticalWithin
            ? ByCoverAlone(candidate)
            : candidate.With(Present(Uncompared(candidate, issue)));
    }

    /// <summary>
    /// A cover that the database did not show cannot speak against a candidate. Without an exact
    /// date, nothing then tells it from a volume of the title that the database lacks.
    /// </summary>
    private Evidence? Uncompared(Candidate candidate, SourceIssue issue) =>
        (!known.HasCovers || book.LacksCoverOf(issue))
        && book.Choices.SeriesOfFolder != issue.SeriesId
        && (!candidate.IsDatedExactly || HasBetterTitledRival(candidate.Series))
            ? new(EvidenceKind.Cover, 0, "its cover was not compared", Force.NeedsProof)
            : null;

    /// <summary><c>Iron Man 2020</c> may be <c>Iron Man</c> of that year, but is also a title of its own.</summary>
    private bool HasBetterTitledRival(SourceSeries series) =>
        _titled.Count > 0 && !_titled.Contains(series) && !book.Choices.SeriesOfTitle.Contains(series.Id);

    /// <summary>The series is beyond doubt, so year and cover only choose between issues of one number.</summary>
    private Candidate? WeighInChosenSeries(SourceSeries series, SourceIssue issue)
    {
        var number = book.Readings.Select(reading => NameEvidence.Number(book, reading, issue, known)).MaxBy(Points);
        var cover = Cover(issue);
        var fits = number?.Points > 0 || (book.Number is not { IsRange: true } && cover?.Force is Force.Proof);
        return fits && EditionEvidence.Format(book, series)?.Force is not Force.Veto
            ? new(
                series,
                issue,
                Present(
                    Evidence.ChosenSeries,
                    number?.Points > 0 ? number : null,
                    DateEvidence.Year(book, series, issue, siblings.ShareYear),
                    cover
                )
            )
            : null;
    }

    private (Evidence Title, Evidence Number)? BestReading(SourceSeries series, SourceIssue issue)
    {
        (Evidence Title, Evidence Number)? best = null;
        foreach (var reading in book.Readings)
        {
            if (NameEvidence.Title(book, reading, series, known) is not { } title)
            {
                continue;
            }

            var number = NameEvidence.Number(book, reading, issue, known);
            if (best is not { } other || title.Points + number.Points > other.Title.Points + other.Number.Points)
            {
                best = (title, number);
            }
        }

        return best;
    }

    /// <summary>
    /// An id counts only if title, number and year do not speak against it: ids go stale and get reused.
    /// </summary>
    private Evidence? Id(SourceIssue issue, Evidence title, Evidence number, Evidence? cover)
    {
        var id = book.Ids.FirstOrDefault(id => id == issue.Id || issue.Links.Contains(id));
        var titleFits = title.Points > 0 || book.IsNameless || cover?.Force is Force.Proof;
        return id is not null && titleFits && number.Force is not Force.Veto
            ? new(EvidenceKind.Id, Candidate.Strong, $"the file holds the id {id}", Force.Proof)
            : null;
    }

    private Evidence? SeriesId(SourceSeries series, Evidence title) =>
        book.Ids.FirstOrDefault(id => id == series.Id || series.Links.Contains(id)) is { } id
        && (title.Points > 0 || book.IsNameless)
            ? new(
                EvidenceKind.Id,
                35 + Math.Max(0, NameEvidence.SameTitle - title.Points),
                $"the file or its folder names {id}",
                Force.Proof
            )
            : null;

    /// <summary>
    /// A like cover is strong evidence for. An unlike one is weak evidence against: it may be a variant.
    /// </summary>
    private Evidence? Cover(SourceIssue issue) =>
        book.DistanceTo(issue.Cover) switch
        {
            null => null,
            <= CoverHash.AlikeWithin and var bits => new(
                EvidenceKind.Cover,
                45,
                $"same cover ({bits} bits off)",
                Force.Proof
            ),
            <= ResemblesWithin and var bits => new(EvidenceKind.Cover, 5, $"a like cover ({bits} bits off)"),
            _ when siblings.ShareFirstPage(book) => new(EvidenceKind.Cover, 0, "its siblings begin with the same page"),
            _ => new(EvidenceKind.Cover, -5, "another cover, perhaps a variant"),
        };

    /// <summary>
    /// Being the only one says little, as the true series may be absent; unless few would share the title.
    /// </summary>
    private Evidence? Uniqueness(SourceSeries series, Evidence title, Evidence? cover)
    {
        if (
            title.Points < NameEvidence.SameTitle
            || _titled.Exists(other => other.Id != series.Id && other.IsCollection == series.IsCollection)
        )
        {
            return null;
        }

        return book.Title?.Words.Count >= 3 && !(cover?.Points < 0)
            ? new(EvidenceKind.Title, 25, "a long title that no other series found has")
            : new(EvidenceKind.Title, 10, "no other series found has this title");
    }

    private Candidate ByCoverAlone(Candidate candidate) =>
        book.Number is { IsRange: true }
            ? candidate
            : new(
                candidate.Series,
                candidate.Issue,
                [
                    new(EvidenceKind.Title, 25, "the name says nothing, so the cover decides"),
                    .. candidate.Evidence.Where(evidence =>
                        evidence.Kind is not (EvidenceKind.Title or EvidenceKind.Number or EvidenceKind.SeriesYear)
                    ),
                ]
            );

    private static int Points(Evidence evidence) => evidence.Points;

    private static Evidence[] Present(params Evidence?[] evidence) =>
        Array.FindAll(evidence, each => each is not null)!;
}
