namespace MetaSync.Core.Matching.Manga;

/// <summary>The reading of a book that suits a series best, and how well.</summary>
/// <param name="Reading">Null for a book that has no title.</param>
internal sealed record TitleFit(MangaReading? Reading, Evidence Evidence)
{
    /// <summary>
    /// A manga database has one record for a work, so its title is strong where nothing speaks against it.
    /// </summary>
    private const int SameTitle = Candidate.Strong + 5;

    /// <summary>Too near to the same title to lose against it: <c>Shojo</c> may well mean <c>Shoujo</c>.</summary>
    private const int Respelt = Candidate.Strong;

    /// <summary>True where the series bears the title that the book states.</summary>
    public bool IsFull => Evidence.Points >= Respelt;

    public bool IsUnrelated => Evidence.Points == 0;

    public static TitleFit Of(MangaBook book, MangaEntry entry)
    {
        var first = book.Readings is [var likeliest, ..] ? likeliest : null;
        if (book.Clues.Choices.SeriesOfTitle.Any(entry.AnswersTo))
        {
            return new(first, new(EvidenceKind.Title, SameTitle, "you matched this title to this series before"));
        }

        if (book.Halves.Any(halves => AreItsOwn(halves.First, halves.Second) || AreItsOwn(halves.Second, halves.First)))
        {
            return new(
                first,
                new(EvidenceKind.Title, SameTitle, "its title, with another of its titles or its author")
            );
        }

        return book.Readings.Select(reading => new TitleFit(reading, Weigh(reading, entry)))
            .MaxBy(fit => fit.Evidence.Points)
            ?? new(null, new(EvidenceKind.Title, 0, "the file has no title", Force.NeedsProof));

        bool AreItsOwn(MangaTitle title, MangaTitle rest) =>
            entry.Bears(title) && (entry.Bears(rest) || entry.Creators.Any(new PersonName(rest.Text).Is));
    }

    private static Evidence Weigh(MangaReading reading, MangaEntry entry) =>
        (entry.Compare(reading.Title), reading.IsGuess) switch
        {
            (MangaLikeness.Same, false) => new(EvidenceKind.Title, SameTitle, "same title"),
            (MangaLikeness.Respelt, false) => new(EvidenceKind.Title, Respelt, "same title, in another spelling"),
            (MangaLikeness.Respelt or MangaLikeness.Same, true) => new(
                EvidenceKind.Title,
                Candidate.Plausible + 5,
                $"the title may be \"{reading.Title}\"",
                Force.NeedsProof
            ),
            (MangaLikeness.Near, false) => new(
                EvidenceKind.Title,
                Candidate.Plausible,
                "a like title",
                Force.NeedsProof
            ),
            _ => new(EvidenceKind.Title, 0, "another title", Force.NeedsProof),
        };
}
