using MetaSync.Core.Sources;

namespace MetaSync.Core.Matching.Books;

/// <summary>Finds a file's work among those known, by title and author.</summary>
internal sealed class TitledWorks(Knowledge known)
{
    /// <summary>The same title by another author, or a similar one by the same.</summary>
    private const int WorthShowing = 25;

    /// <summary>A work with this many times the editions of its doubles is the record that they belong in.</summary>
    private const int Dominance = 5;

    private readonly List<(SourceSeries Work, Byline Byline)> _works =
    [
        .. known.Series.Where(work => !work.Id.IsProvisional).Select(work => (work, Byline.Of(work))),
    ];

    /// <summary>Best first.</summary>
    public List<Candidate> For(EditionClues file)
    {
        List<Candidate> ranked =
        [
            .. from each in _works
            let likeness = each.Byline.Compare(file)
            where likeness is { Title: not TitleAgreement.None, Points: >= WorthShowing }
            let candidate = new Candidate(each.Work, null, Reasons(each.Work, likeness, file.Book.Choices))
            orderby candidate.Score descending, each.Work.IssueCount descending
            select candidate,
        ];
        if (ranked is [{ IsAdmissible: true } first, ..] && Dominates(first, ranked[1..]))
        {
            var text = $"it has {first.Series.IssueCount} editions, and its doubles few";
            ranked[0] = first.With([new(EvidenceKind.Siblings, Candidate.Margin, text)]);
        }

        return ranked;
    }

    private static bool Dominates(Candidate first, List<Candidate> others) =>
        others.FindAll(other => other.Score == first.Score) is [_, ..] doubles
        && doubles.TrueForAll(other =>
            AreDoubles(first, other) && first.Series.IssueCount >= other.Series.IssueCount * Dominance
        );

    /// <summary>Two works may also tie because the file leaves out a subtitle or a given name.</summary>
    private static bool AreDoubles(Candidate one, Candidate other) =>
        BookTitle.From(one.Series.Name) == BookTitle.From(other.Series.Name)
        && one.Evidence.SequenceEqual(other.Evidence);

    /// <summary>The choice for a folder is of one title, and the other books of its series are other works.</summary>
    private static List<Evidence> Reasons(SourceSeries work, Likeness likeness, UserChoices choices) =>
        (choices.SeriesOfFolder == work.Id && likeness.Title is TitleAgreement.Same, likeness.BothHaveAuthors) switch
        {
            (true, true) => [likeness.OfTitle, likeness.OfAuthors, Evidence.ChosenForSiblings],
            (true, false) => [likeness.OfTitle, Evidence.ChosenForSiblings],
            _ => [likeness.OfTitle, likeness.OfAuthors],
        };
}
