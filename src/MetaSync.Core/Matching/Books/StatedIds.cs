using MetaSync.Core.Metadata;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching.Books;

/// <summary>What a file's own ids name. Files carry other books' ISBNs, so each is held against the title.</summary>
internal static class StatedIds
{
    private const int Points = 70;

    /// <summary>One candidate for each id that names something, in the order of the ids.</summary>
    public static IEnumerable<(ExternalId Id, Candidate Candidate)> Of(EditionClues file, Knowledge known) =>
        from id in file.Ids
        let candidate = id.Kind is IdKind.Series ? OfWork(id, file, known) : OfEdition(id, file, known)
        where candidate is not null
        select (id, candidate);

    public static string TitleOf(Candidate candidate) =>
        candidate.Issue?.Metadata?.Text(Field.Title) ?? candidate.Series.Name;

    private static Candidate? OfWork(ExternalId id, EditionClues file, Knowledge known) =>
        known.FindSeries(id) is { } work ? new(work, null, Check(id, file, Byline.Of(work))) : null;

    /// <summary>An ISBN may be entered on several records, or have been used again for another book.</summary>
    private static Candidate? OfEdition(ExternalId id, EditionClues file, Knowledge known) =>
        known
            .Issues.Where(edition => edition.Id == id || edition.Links.Contains(id))
            .OrderBy(edition => (edition.Id.Value.Length, edition.Id.Value))
            .Select(edition => new Candidate(known.SeriesOf(edition), edition, Check(id, file, Byline.Of(edition))))
            .MaxBy(candidate => candidate.Score);

    private static List<Evidence> Check(ExternalId id, EditionClues file, Byline record)
    {
        var named = new Evidence(EvidenceKind.Id, Points, $"the file has {id}", Force.Proof);
        return record.Compare(file) switch
        {
            null when record.Contradicts(file.Authors) =>
            [
                named,
                new(EvidenceKind.Creator, -20, "another author", Force.Veto),
            ],
            null => [named],
            { Title: >= TitleAgreement.RecordHasMore } alike => [named, alike.OfTitle, alike.OfAuthors],
            { BothHaveAuthors: true, SharedAuthors: [] } other =>
            [
                named,
                other.OfTitle,
                other.OfAuthors with
                {
                    Force = Force.Veto,
                },
            ],

            // A sequel's title is as near as this, so the title is to be searched for before the id is believed.
            var unlike => [named with { Force = Force.Presumption }, unlike.OfTitle, unlike.OfAuthors],
        };
    }
}
