using MetaSync.Clients.AniList;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Sources.AniList;

/// <summary>The user's manga list at AniList.</summary>
public sealed class AniListTracker(AniListClient client) : ISeriesTracker
{
    private static readonly Dictionary<SeriesStanding, string> Statuses = new()
    {
        [SeriesStanding.Reading] = "CURRENT",
        [SeriesStanding.Rereading] = "REPEATING",
        [SeriesStanding.Completed] = "COMPLETED",
    };

    public string Name => SourceNames.AniList;

    public Task CheckAsync(CancellationToken token) => client.GetViewerAsync(token).Translated();

    public async Task<IReadOnlyList<SeriesProgress>> ProgressAsync(
        IReadOnlyList<ExternalId> series,
        CancellationToken token
    )
    {
        var found = await client
            .FindEntriesAsync(series.Select(id => id.Number()), token)
            .Translated(token)
            .ToListAsync(token);
        return [.. series.Join(found, id => id.Number(), media => media.Id, ToProgress)];
    }

    public Task SaveAsync(SeriesProgress before, SeriesProgress after, CancellationToken token) =>
        client
            .SaveEntryAsync(
                after.Series.Number(),
                new()
                {
                    Id = before.Key,
                    Status = after.Standing == before.Standing ? null : Statuses[after.Standing],
                    Progress = after.Chapters == before.Chapters ? null : after.Chapters,
                    ProgressVolumes = after.Volumes == before.Volumes ? null : after.Volumes,
                    StartedAt = before.StartedOn is null ? ToFuzzy(after.StartedOn) : null,
                    CompletedAt = before.CompletedOn is null ? ToFuzzy(after.CompletedOn) : null,
                },
                token
            )
            .Translated();

    private static SeriesProgress ToProgress(ExternalId series, Media media)
    {
        var entry = media.MediaListEntry ?? new();
        var standing = Statuses.FirstOrDefault(status => status.Value == entry.Status).Key;
        return new(series, standing, entry.Progress ?? 0, entry.ProgressVolumes ?? 0)
        {
            Key = entry.Id,
            TotalChapters = media.Chapters,
            TotalVolumes = media.Volumes,
            StartedOn = ToDate(entry.StartedAt),
            CompletedOn = ToDate(entry.CompletedAt),
        };
    }

    private static PartialDate? ToDate(FuzzyDate? date) => PartialDate.Create(date?.Year, date?.Month, date?.Day);

    private static FuzzyDate? ToFuzzy(PartialDate? date) => date is null ? null : new(date.Year, date.Month, date.Day);
}
