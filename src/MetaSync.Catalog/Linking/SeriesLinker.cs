using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Linking;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Linking;

/// <summary>
/// Finds the counterparts of some series in one source, and from each such link those of all its issues.
/// </summary>
/// <param name="freshFrom">Lists and searches older than this are asked for again.</param>
internal sealed class SeriesLinker(
    CatalogStore store,
    SourceSet sources,
    SourceSession target,
    DateTimeOffset freshFrom
)
{
    private readonly Intake _intake = new(store, target);
    private readonly Inferences _inferences = new(store, target.Name);
    private readonly AnswerStore _answers = new(store, target, freshFrom);
    private readonly HashSet<ExternalId> _asked = [];

    public bool HasAsked(ExternalId id) => _asked.Contains(id);

    /// <param name="runs">For each series, the issues of it that are sought; or the series itself.</param>
    /// <param name="byName">
    /// Whether a series of the same name and year will do, if the dates of its issues agree.
    /// </param>
    public async Task LinkAsync(List<IGrouping<ExternalId, Sought>> runs, bool byName, CancellationToken token)
    {
        var pairs = new List<(Sought Run, List<ExternalId> Theirs, bool IsByName)>();
        foreach (var run in runs)
        {
            var first = run.First();
            if (await StatedAsync(first, mayAsk: !byName, token) is [_, ..] stated)
            {
                pairs.AddRange(first.Id.Kind is IdKind.Issue ? [(first, stated, false)] : []);
            }
            else if (byName && await NamesakeAsync(first, token) is { } namesake)
            {
                pairs.Add((first, [namesake], true));
            }
        }

        await ListAsync(target, [.. pairs.SelectMany(pair => pair.Theirs)], token);
        foreach (var (run, theirs, isByName) in pairs)
        {
            if (run.Id.Kind is IdKind.Series && sources.Named(run.Series!.Source) is { } own)
            {
                await own.AttemptAsync(() => ListAsync(own, [run.Run], token));
            }

            _inferences.FromSeries(run.Series!.Series, theirs, isByName);
        }
    }

    /// <summary>The series that links lead to, asking one question after another until there is one.</summary>
    private async Task<List<ExternalId>> StatedAsync(Sought run, bool mayAsk, CancellationToken token)
    {
        var (series, own) = (
            run.Series!,
            sources.Named(run.Series!.Source) is { Source.Traits.StatesLinks: true } stating ? stating : null
        );
        Func<Task>[] questions =
        [
            () => AskAsync(series.Id),
            () => DescribeAsync(series.HasDetails ? null : series.Id),
            () => AskAsync(run.Issues is [var issue, ..] ? issue.Id : null),
            () => DescribeAsync(run.Issues is [{ Details: null } issue, ..] ? issue.Id : null),
        ];
        var found = await LinkedAsync(series.Id, token);
        foreach (var ask in questions.TakeWhile(_ => mayAsk && found is []))
        {
            await ask();
            found = await LinkedAsync(series.Id, token);
        }

        return found;

        Task AskAsync(ExternalId? id) =>
            id is not null && target.Source.Knows(id) && _asked.Add(id)
                ? _intake.FindAsync([id], token)
                : Task.CompletedTask;

        Task DescribeAsync(ExternalId? id) =>
            id is { IsProvisional: false } && own is not null
                ? own.AttemptAsync(() => new Intake(store, own).DescribeAsync([id], token))
                : Task.CompletedTask;
    }

    /// <summary>One issue that is linked already shows which series it is in.</summary>
    private async Task<List<ExternalId>> LinkedAsync(ExternalId series, CancellationToken token)
    {
        if (_inferences.CounterpartsOf(series) is [] && _inferences.LinkedIssues(series) is [var linked, ..])
        {
            await FetchAsync([linked], token);
            _inferences.FromIssues([linked]);
        }

        return _inferences.CounterpartsOf(series);
    }

    /// <summary>A row that itself names one of our ids is kept as a stated link, and needs no more.</summary>
    private async Task<ExternalId?> NamesakeAsync(Sought run, CancellationToken token)
    {
        var series = run.Series!.Series;
        if (SeriesTitle.From(series.Name) is not { } title || target.Source.Traits.Grain is Grain.Edition)
        {
            return null;
        }

        var year = target.Source is IIssueSource ? series.YearBegan : null;
        var question = $"{target.Name} namesakes {title.Key} {year}";
        if ((target.Source.Traits.IsLocal ? null : _answers.Find(question)) is not { } found)
        {
            found = await target.Source.SearchAsync(title, null, year, token).FirstOrDefaultAsync(token) ?? Answer.None;
            _answers.Keep(question, found);
        }

        List<SourceSeries> stating = [.. found.Series.Where(other => other.Links.Intersect(run.Cluster.Ids).Any())];
        var namesake = stating is []
            ? Counterparts.Namesake(
                series,
                found.Series.ExceptBy(_inferences.DeniedTo(run.Series.Id), other => other.Id)
            )
            : null;
        _intake.Keep([], new(namesake is null ? stating : [namesake], []) { ServedAt = found.ServedAt });
        return namesake?.Id;
    }

    private async Task ListAsync(SourceSession session, List<ExternalId> ids, CancellationToken token)
    {
        await FetchAsync(ids.FindAll(id => id.Source == target.Name), token);
        var unlisted = store.Read(catalog =>
            catalog
                .SeriesRecords.Where(record =>
                    ids.Contains(record.Id)
                    && !record.IsGone
                    && (record.ListedAt == null || record.ListedAt < freshFrom)
                )
                .Select(record => record.Series)
                .ToList()
        );
        await new Intake(store, session).ListAsync(unlisted, token);
    }

    private async Task FetchAsync(List<ExternalId> ids, CancellationToken token)
    {
        var held = store.Read(catalog => new HeldRecords(catalog).Load(ids));
        await _intake.FindAsync(_intake.Unasked(ids.FindAll(id => !held.Has(id)), freshFrom), token);
    }
}
