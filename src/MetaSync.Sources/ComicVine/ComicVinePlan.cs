using MetaSync.Core.Matching;

namespace MetaSync.Sources.ComicVine;

/// <summary>
/// The cheapest way to identify the books of many titles. Each step is taken for all titles at once, so that they
/// share its requests, and only for the books that the steps before it have left in doubt.
/// </summary>
internal sealed class ComicVinePlan(ComicVineRequests ask, CoverPictures pictures)
{
    private readonly IdBatches _ids = new(ask);
    private readonly VolumeSearch _search = new(ask);
    private readonly VolumeLister _lister = new(ask);

    public async Task RunAsync(IReadOnlyList<Investigation> titles)
    {
        await FollowIdsAsync(titles);

        foreach (var title in titles)
        {
            await _search.FindAsync(title);
        }

        var likely = new List<Wanted>();
        foreach (var title in titles)
        {
            likely.AddRange(await _lister.UnlessByNumberAsync([.. new Prospects(title).Likely()]));
        }

        await _lister.ListAsync(likely);
        await CompareCoversAsync(titles);

        foreach (var title in titles)
        {
            await _search.WidenAsync(title);
        }

        await _lister.ListAsync(titles.SelectMany(title => new Prospects(title).Remote()));
        await CompareCoversAsync(titles);
    }

    /// <summary>An id, or the user's word, names a volume whose list settles the siblings without a search.</summary>
    private async Task FollowIdsAsync(IReadOnlyList<Investigation> titles)
    {
        await _ids.FindIssuesAsync(titles, IdsInBooks.Issues);
        await _ids.FindVolumesAsync(titles, IdsInBooks.Volumes);
        await _lister.ListAsync(titles.SelectMany(title => new Prospects(title).Named()));
    }

    private async Task CompareCoversAsync(IEnumerable<Investigation> titles)
    {
        foreach (var title in titles)
        {
            await new CoverCheck(title, pictures).RunAsync();
        }
    }
}
