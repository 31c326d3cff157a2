using MetaSync.Clients;
using MetaSync.Clients.ComicVine;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>What Comic Vine can be asked. Nothing is held here, and an empty set of ids costs no request.</summary>
internal sealed class ComicVineRequests(ComicVineClient client, CancellationToken token)
{
    /// <summary>Each issue comes with its series' id and name, and nothing more of it.</summary>
    public Task<Answer> IssuesAsync(IEnumerable<ExternalId> ids) =>
        ByIdAsync(ids, some => IssuePages(new() { Ids = some }));

    public Task<Answer> VolumesAsync(IEnumerable<ExternalId> ids) =>
        ByIdAsync(ids, some => VolumePages(new() { Ids = some }));

    public async Task<Answer> NumberedAsync(IEnumerable<SourceSeries> volumes, string number) =>
        Answer.Of(
            await volumes
                .Chunk(IssueFilter.MostVolumes)
                .ToAsyncEnumerable()
                .SelectMany(some => IssuePages(ComicVineIds.Filter(some) with { Number = number }))
                .ToListAsync(token)
        );

    public async Task<Answer> IssuePageAsync(IssueFilter filter, int offset) =>
        ComicVineRecords.ToAnswer(
            Checked(await client.Issues(filter).PageAfterAsync(offset, token).Translated(), filter)
        );

    public IAsyncEnumerable<Answer> IssuePages(IssueFilter filter) =>
        client
            .Issues(filter)
            .PagesAsync(token)
            .Translated(token)
            .Select(page => ComicVineRecords.ToAnswer(Checked(page, filter)));

    public IAsyncEnumerable<Answer> VolumePages(ListFilter filter) =>
        client
            .Volumes(filter)
            .PagesAsync(token)
            .Translated(token)
            .Select(page => ComicVineRecords.ToAnswer(Checked(page, volume => Allows(filter.Ids, volume.Id))));

    public IAsyncEnumerable<Answer> Search(SeriesTitle title) =>
        client
            .SearchVolumePagesAsync(title.ToString().Replace(" - ", " "), token)
            .Translated(token)
            .Select(ComicVineRecords.ToAnswer);

    /// <summary>
    /// A volume's issues as subjects, each named by its number. As issues they would pass for rows that have no date.
    /// </summary>
    public async Task<Answer> IndexAsync(ExternalId volume)
    {
        var issues = (await client.GetVolumeAsync(volume.Number(), token).Translated())?.Issues ?? [];
        return Answer.None with
        {
            Subjects =
            [
                .. issues.Select(each => new SourceSubject(
                    ComicVineIds.Of(IdKind.Issue, each.Id),
                    each.IssueNumber ?? ""
                )),
            ],
        };
    }

    public async Task<Answer> DetailsAsync(ExternalId id) =>
        await client.GetIssueAsync(id.Number(), token).Translated() is { } issue
            ? ComicVineRecords.WithDetails(issue)
            : Answer.None with
            {
                Gone = [id],
            };

    public async Task<Answer> SubjectAsync(ExternalId id)
    {
        var number = id.Number();
        var call = id.Kind switch
        {
            IdKind.Creator => client.GetPersonAsync(number, token),
            IdKind.Character => client.GetCharacterAsync(number, token),
            IdKind.Team => client.GetTeamAsync(number, token),
            IdKind.Arc => client.GetStoryArcAsync(number, token),
            _ => client.GetPublisherAsync(number, token),
        };
        return await call.Translated() is { } subject
            ? Answer.None with
            {
                Subjects = [new(id, subject.Name?.Trim() ?? "")],
            }
            : Answer.None with
            {
                Gone = [id],
            };
    }

    public async Task<List<ExternalId>> VolumesOfAsync(ExternalId publisher)
    {
        var found = await client.GetPublisherWithVolumesAsync(publisher.Number(), token).Translated();
        return [.. (found?.Volumes ?? []).Select(volume => ComicVineIds.Of(IdKind.Series, volume.Id)).Distinct()];
    }

    /// <summary>A deleted record shows only as an id that is missing from its batch.</summary>
    private static async Task<Answer> ByIdAsync(
        IEnumerable<ExternalId> ids,
        Func<int[], IAsyncEnumerable<Answer>> pages
    )
    {
        var asked = ids.Distinct().ToList();
        var batches = asked.Select(NumericIds.Number).Order().Chunk(ComicVineClient.PageSize);
        var all = Answer.Of(await batches.ToAsyncEnumerable().SelectMany(pages).ToListAsync());
        return all with
        {
            Series = [.. all.Series.DistinctBy(series => series.Id)],
            Issues = [.. all.Issues.DistinctBy(issue => issue.Id)],
            Gone = [.. asked.Except(all.Series.Select(series => series.Id)).Except(all.Issues.Select(each => each.Id))],
        };
    }

    private static Page<Issue> Checked(Page<Issue> page, IssueFilter filter) =>
        Checked(page, issue => Allows(filter.Ids, issue.Id) && Allows(filter.VolumeIds, issue.Volume?.Id ?? 0));

    /// <summary>A filter may be ignored without a word, and the pages that follow are then the whole site's.</summary>
    private static Page<T> Checked<T>(Page<T> page, Func<T, bool> wasAskedFor)
    {
        List<T> rows = [.. page.Results.Where(wasAskedFor)];
        return rows.Count * 2 >= page.Results.Count
            ? page with
            {
                Results = rows,
            }
            : throw new SourceException(SourceTrouble.Failed, "Comic Vine sent other records than were asked for.");
    }

    private static bool Allows(IReadOnlyList<int> ids, int id) => ids.Count == 0 || ids.Contains(id);
}
