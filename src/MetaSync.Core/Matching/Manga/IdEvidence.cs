using MetaSync.Core.Values;

namespace MetaSync.Core.Matching.Manga;

/// <summary>Weighs the ids in a file. They go stale and get copied, so each is checked against the title.</summary>
/// <param name="fits">Every known series, and how its title suits the book.</param>
internal sealed class IdEvidence(MangaBook book, IReadOnlyDictionary<MangaEntry, TitleFit> fits)
{
    /// <summary>A link may be shared by a work's editions, so it counts for less than the series' own id.</summary>
    private const int ByLink = 45;

    private readonly List<ExternalId> _ids = [.. book.Clues.Ids.Where(id => id.Kind is IdKind.Series)];

    public Evidence? For(MangaEntry entry)
    {
        if (_ids.Where(entry.AnswersTo).OrderBy(id => id != entry.Series.Id).FirstOrDefault() is { } held)
        {
            var forTitle = Math.Max(0, Candidate.Strong - fits[entry].Evidence.Points);
            var points = forTitle + (held == entry.Series.Id ? Candidate.Strong + Candidate.Margin : ByLink);
            return Suits(entry) ? new(EvidenceKind.Id, points, $"the file holds the id {held}", Force.Proof) : null;
        }

        return _ids.Find(id => NamesANamesake(id, entry)) is { } other
            ? new(EvidenceKind.Id, -30, $"the file's id {other} is another series'", Force.NeedsProof)
            : null;
    }

    /// <summary>What to tell the user of the ids that were passed over.</summary>
    public IEnumerable<string> Remarks(MangaEntry? accepted)
    {
        foreach (var id in _ids.Where(id => accepted?.AnswersTo(id) is not true))
        {
            if (Named(id) is [var named, ..] all && !all.Exists(Suits))
            {
                yield return $"its id {id} names {named.Series}, so the id was not used";
            }
            else if (id.Source == accepted?.Series.Id.Source)
            {
                yield return $"its id {id} is not this series', so the id was not used";
            }
        }
    }

    /// <summary>
    /// A like title will do only where no series has the very title: a spin-off may hold its parent's id.
    /// </summary>
    private bool Suits(MangaEntry entry) =>
        fits[entry].IsFull
        || ((book.Clues.IsNameless || !fits[entry].IsUnrelated) && !fits.Values.Any(fit => fit.IsFull));

    /// <summary>
    /// The series has another id in that database. An id that is gone, or is known to be of another title, says
    /// nothing. One that cannot be looked up here may be a namesake's. Kitsu has two ids for each series.
    /// </summary>
    private bool NamesANamesake(ExternalId id, MangaEntry entry) =>
        id.Source is not SourceNames.Kitsu
        && entry.Series.Links.Append(entry.Series.Id).Any(own => own.Source == id.Source)
        && (Named(id) is [_, ..] named ? named.Exists(Suits) : id.Source != entry.Series.Id.Source);

    private List<MangaEntry> Named(ExternalId id) => [.. fits.Keys.Where(entry => entry.AnswersTo(id))];
}
