namespace MetaSync.Core.Matching.Manga;

/// <summary>Finds the series that one book may be of, and weighs what the book itself says of each.</summary>
internal sealed class SeriesFinder
{
    private readonly Dictionary<MangaEntry, TitleFit> _fits;
    private readonly IdEvidence _ids;

    public SeriesFinder(MangaBook book, IEnumerable<MangaEntry> entries)
    {
        Book = book;
        _fits = entries.ToDictionary(entry => entry, entry => TitleFit.Of(book, entry));
        _ids = new(book, _fits);
        Candidates = book.Clues.Choices is { Series: null, Issue: null }
            ? [.. _fits.Keys.Where(IsInQuestion).Select(Weigh)]
            : [.. _fits.Keys.Where(entry => entry.AnswersTo(Choices.Series)).Select(WeighChosen)];
    }

    public MangaBook Book { get; }

    public IReadOnlyList<Candidate> Candidates { get; }

    private UserChoices Choices => Book.Clues.Choices;

    public IEnumerable<string> Remarks(Candidate? accepted) =>
        _ids.Remarks(_fits.Keys.FirstOrDefault(entry => entry.Series.Id == accepted?.Series.Id));

    private bool IsInQuestion(MangaEntry entry) =>
        !Choices.Rejected.Any(entry.AnswersTo) && (!_fits[entry].IsUnrelated || Book.Clues.Ids.Any(entry.AnswersTo));

    /// <summary>A choice made in another database may be linked to several editions here.</summary>
    private Candidate WeighChosen(MangaEntry entry) =>
        new(
            entry.Series,
            null,
            Present(
                Evidence.ChosenSeries,
                entry.Series.Id == Choices.Series ? null : KindEvidence.Coloring(Book, entry)
            )
        );

    private Candidate Weigh(MangaEntry entry)
    {
        var (fit, id, year) = (_fits[entry], _ids.For(entry), WorkEvidence.Year(Book, entry));
        var isSingledOut =
            entry.Series.Id == Choices.SeriesOfFolder || (id?.Points > 0 && Book.Clues.Ids.Contains(entry.Series.Id));
        return new(
            entry.Series,
            null,
            Present(
                fit.Evidence,
                LongerTitle(entry, fit),
                id,
                KindEvidence.Medium(Book, entry),
                isSingledOut ? null : KindEvidence.Sideline(Book, entry, fit),
                isSingledOut ? null : KindEvidence.Coloring(Book, entry),
                WorkEvidence.Creators(Book, entry),
                year,
                WorkEvidence.Length(Book, entry, fit),
                year?.Points < 0 ? null : Remembered(entry)
            )
        );
    }

    /// <summary>The folder, or a remark in the name, may turn a title into that of its spin-off.</summary>
    private Evidence? LongerTitle(MangaEntry entry, TitleFit fit) =>
        fit.Reading is { } shorter
        && Book
            .Readings.Where(longer => longer.Number == shorter.Number && longer.Title.Extends(shorter.Title))
            .FirstOrDefault(longer => !entry.Bears(longer.Title) && _fits.Keys.Any(other => other.Bears(longer.Title)))
            is { } meant
            ? new(EvidenceKind.Siblings, -20, $"the file may be of \"{meant.Title}\"", Force.NeedsProof)
            : null;

    /// <summary>The series that was chosen may be one that this database lacks.</summary>
    private Evidence? Remembered(MangaEntry entry) =>
        Choices.SeriesOfFolder switch
        {
            null => null,
            var chosen when entry.AnswersTo(chosen) => Evidence.ChosenForSiblings,
            _ => new(EvidenceKind.Decision, -10, "you chose another series for its siblings", Force.NeedsProof),
        };

    private static Evidence[] Present(params Evidence?[] evidence) => [.. evidence.OfType<Evidence>()];
}
