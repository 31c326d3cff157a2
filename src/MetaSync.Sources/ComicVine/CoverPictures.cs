using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Fetches and hashes the cover of an issue, once. Comic Vine publishes no hashes.</summary>
internal sealed class CoverPictures(ICoverFetcher fetcher, CancellationToken token)
{
    /// <summary>When this many in a row cannot be had, the pictures are not missing but refused.</summary>
    private const int MostFailuresInARow = 8;

    private readonly HashSet<Uri> _failed = [];
    private int _failuresInARow;

    public bool WasTried(SourceIssue issue) =>
        issue.Cover is not null || (issue.CoverUrl is { } address && _failed.Contains(address));

    /// <summary>Whether its cover is still to be compared, and that may succeed.</summary>
    public bool IsPending(SourceIssue issue) =>
        issue.CoverUrl is not null && !WasTried(issue) && _failuresInARow < MostFailuresInARow;

    /// <returns>Null where the picture cannot be had, which is not held: it may be there the next time.</returns>
    public async Task<CoverHash?> LearnAsync(Investigation title, SourceIssue issue)
    {
        if (!IsPending(issue))
        {
            return issue.Cover;
        }

        var question = $"comicvine cover of {issue.Id.Value} at {issue.CoverUrl}";
        if (title.Recall(question) is { Issues: [var held] })
        {
            return held.Cover;
        }

        if (await fetcher.HashAsync(issue.CoverUrl!, token) is not { } cover)
        {
            _failed.Add(issue.CoverUrl!);
            _failuresInARow++;
            return null;
        }

        _failuresInARow = 0;
        title.Learn(question, new([], [issue with { Cover = cover }]));
        return cover;
    }
}
