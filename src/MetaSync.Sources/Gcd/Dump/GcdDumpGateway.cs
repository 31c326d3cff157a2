using System.Runtime.CompilerServices;
using MetaSync.Core;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>
/// The Grand Comics Database as a source of metadata, through its SQLite dump. Every method throws a
/// <see cref="UsageException"/> where the file is no such dump.
/// </summary>
/// <param name="cache">The folder for our index of the dump.</param>
/// <param name="say">Told that the dump is being indexed.</param>
public sealed class GcdDumpGateway(string path, string cache, Action<string> say) : IIssueSource, IDisposable
{
    private const int SeriesAPage = 100;

    private readonly OpenDump _dump = new(path, new(cache, say));
    private bool _hasToldItsTime;

    public string Name => SourceNames.Gcd;

    public SourceTraits Traits { get; } =
        new(Grain.Issue)
        {
            IsLocal = true,
            TitlesAtOnce = 200,
            IdsAtOnce = 1000,
            DetailsAtOnce = 500,
        };

    public bool Knows(ExternalId id) => CanFind(id);

    public async Task InvestigateAsync(IReadOnlyList<Investigation> titles, CancellationToken token)
    {
        foreach (var title in titles)
        {
            var madeAt = await _dump.ReadAsync(tables => Investigate(tables, title), token);

            // Refreshing begins at the time of the first answer kept. That must be the dump's, which may be years ago.
            if (!_hasToldItsTime)
            {
                title.Learn("gcd dump", Answer.None with { ServedAt = madeAt });
                _hasToldItsTime = true;
            }
        }
    }

    public Task<Answer> FindAsync(IReadOnlyList<ExternalId> ids, CancellationToken token) =>
        AskAsync(tables => new DumpRecords(tables).Find(ids.Where(CanFind), withDetails: true), token);

    public Task CheckAsync(CancellationToken token) => AskAsync(_ => Answer.None, token);

    public IAsyncEnumerable<Answer> IssuesOfAsync(IReadOnlyList<SourceSeries> series, CancellationToken token) =>
        Pages(_ => Ids(series), (tables, each) => Rows(tables, each, tables.IssuesOf), token);

    public IAsyncEnumerable<Answer> SeriesOfAsync(ExternalId publisher, CancellationToken token) =>
        Pages(
            tables => tables.Rows(Key.SeriesOfPublisher, publisher.Number()).ConvertAll(row => row.Id),
            (tables, each) => Rows(tables, each, _ => []),
            token
        );

    public IAsyncEnumerable<Answer> SearchAsync(
        SeriesTitle title,
        IssueNumber? number,
        int? year,
        CancellationToken token
    )
    {
        return Pages(
            tables => tables.SeriesWithWords(title).FindAll(id => Fits(tables, id)),
            (tables, each) => Rows(tables, each, id => Numbered(tables, id)),
            token
        );

        bool Fits(DumpTables tables, int series) =>
            number is null
                ? year is null || tables.Row(Key.Series, series)?.Number("year_began") == year
                : Numbered(tables, series).Count > 0;

        List<Listed> Numbered(DumpTables tables, int series)
        {
            var all = number is null ? [] : tables.IssuesOf(series);
            return all.FindAll(issue =>
                (year is null || issue.Year == year) && Numbering.Read(issue.Number).InSeriesOf(all.Count).Is(number)
            );
        }
    }

    /// <summary>Times are by the dump's own clock, so nothing has changed until a later dump takes its place.</summary>
    public IAsyncEnumerable<Answer> ChangesAsync(
        DateTimeOffset since,
        IReadOnlyList<SourceSeries> held,
        CancellationToken token
    ) => Pages(tables => tables.MadeAt > since ? Ids(held) : [], (tables, each) => Changes(tables, each, since), token);

    public void Dispose() => _dump.Dispose();

    internal static bool CanFind(ExternalId id) =>
        GcdIds.IsOwn(id)
            ? id.Kind is IdKind.Issue or IdKind.Series or IdKind.Publisher or IdKind.Creator
            : id is { Source: SourceNames.Upc or SourceNames.Isbn, Kind: IdKind.Issue };

    private static DateTimeOffset Investigate(DumpTables tables, Investigation title)
    {
        new DumpPlan(tables, title).Run();
        return tables.MadeAt;
    }

    private static Answer Changes(DumpTables tables, int series, DateTimeOffset since)
    {
        var edited = tables.EditedSince(series, since);
        var changed =
            edited.Count > 0 || tables.IsSeriesEditedSince(series, since)
                ? Rows(tables, series, _ => edited)
                : Answer.None;
        return changed with
        {
            Gone = [.. tables.DeletedSince(series, since).Select(id => GcdIds.Of(IdKind.Issue, id))],
        };
    }

    private static Answer Rows(DumpTables tables, int id, Func<int, List<Listed>> issuesOf)
    {
        var records = new DumpRecords(tables);
        return records.Series(id) is { } series ? records.Rows(series, issuesOf(id)) : Answer.None;
    }

    private static List<int> Ids(IEnumerable<SourceSeries> series) =>
        [.. series.Select(each => each.Id).Where(GcdIds.IsOwn).Select(NumericIds.Number)];

    private Task<Answer> AskAsync(Func<DumpTables, Answer> ask, CancellationToken token) =>
        _dump.ReadAsync(tables => ask(tables) with { ServedAt = tables.MadeAt }, token);

    private async IAsyncEnumerable<Answer> Pages(
        Func<DumpTables, List<int>> findSeries,
        Func<DumpTables, int, Answer> describe,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var all = await _dump.ReadAsync(findSeries, token);
        foreach (var ids in all.Chunk(SeriesAPage))
        {
            var page = await AskAsync(tables => Answer.Of([.. ids.Select(id => describe(tables, id))]), token);
            yield return page with
            {
                Total = all.Count,
                HasMore = ids[^1] != all[^1],
            };
        }
    }
}
