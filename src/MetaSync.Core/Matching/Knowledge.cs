using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching;

/// <summary>The part of a database that is known so far and may bear on the books of one title.</summary>
public sealed class Knowledge
{
    private readonly Dictionary<ExternalId, SourceSeries> _series = [];
    private readonly Dictionary<ExternalId, SourceIssue> _issues = [];
    private readonly Dictionary<ExternalId, SeriesTitle[]> _titles = [];
    private readonly HashSet<(ExternalId Series, IssueNumber? Number)> _listed = [];
    private readonly HashSet<ExternalId> _gone = [];
    private readonly Dictionary<(string Title, ExternalId Series), TitleLikeness> _likenesses = [];
    private ILookup<SeriesTitle, (int Index, SourceSeries Item)>? _byTitle;
    private Index? _index;

    /// <summary>False for a database that shows no covers at all.</summary>
    public bool HasCovers { get; init; } = true;

    /// <summary>Rises whenever something is learnt.</summary>
    public int Revision { get; private set; }

    public IReadOnlyCollection<SourceSeries> Series => _series.Values;

    public IReadOnlyCollection<SourceIssue> Issues => _issues.Values;

    private Index Lookups => _index ??= new(_issues.Values);

    public void Learn(IEnumerable<SourceSeries> series, IEnumerable<SourceIssue> issues)
    {
        foreach (var described in series)
        {
            var held = _series.GetValueOrDefault(described.Id);
            var merged = _series[described.Id] = described.Over(held);
            if (held?.Name != merged.Name || !held.OtherNames.SequenceEqual(merged.OtherNames))
            {
                _likenesses.Clear();
                _titles[merged.Id] = [.. merged.Titles()];
            }
        }

        foreach (var issue in issues.Where(issue => _series.ContainsKey(issue.SeriesId) && !_gone.Contains(issue.Id)))
        {
            _issues[issue.Id] = issue.Over(_issues.GetValueOrDefault(issue.Id));
        }

        ReplaceProvisionalSeries();
        Changed();
    }

    /// <summary>The database has deleted this issue, whatever older answers say.</summary>
    public void LearnGone(ExternalId issue)
    {
        _gone.Add(issue);
        _issues.Remove(issue);
        Changed();
    }

    /// <summary>Every issue of the series is known; or, given a number, every one with that number.</summary>
    public void LearnListed(ExternalId series, IssueNumber? number = null) =>
        Revision += _listed.Add((series, number)) ? 1 : 0;

    public bool IsListed(ExternalId series, IssueNumber? number = null) =>
        _listed.Contains((series, null)) || _listed.Contains((series, number));

    public SourceSeries SeriesOf(SourceIssue issue) => _series[issue.SeriesId];

    public SourceSeries? FindSeries(ExternalId? id) =>
        id is null
            ? null
            : _series.GetValueOrDefault(id) ?? _series.Values.FirstOrDefault(series => series.Links.Contains(id));

    public SourceIssue? FindIssue(ExternalId id) => FindIssues(id).FirstOrDefault();

    /// <summary>Several, for a barcode that was printed on more than one issue.</summary>
    public IEnumerable<SourceIssue> FindIssues(ExternalId id) =>
        _issues.TryGetValue(id, out var own) ? [own] : Lookups.ByLink[id];

    public IEnumerable<SourceIssue> IssuesOf(SourceSeries series) => Lookups.BySeries[series.Id];

    public IEnumerable<SourceIssue> Numbered(IssueNumber number) => Lookups.ByNumber[number];

    public bool Has(SourceSeries series, IssueNumber? number) =>
        number is not null && Numbered(number).Any(issue => issue.SeriesId == series.Id);

    /// <summary>The series that bear a title which the book states.</summary>
    public IEnumerable<SourceSeries> TitledLike(BookClues book)
    {
        _byTitle ??= _series
            .Values.Index()
            .SelectMany(series => _titles[series.Item.Id], (series, title) => (series, title))
            .ToLookup(pair => pair.title, pair => pair.series);
        return book
            .Readings.Where(reading => reading is { IsGuess: false, Title: not null })
            .SelectMany(reading => _byTitle[reading.Title!])
            .DistinctBy(series => series.Index)
            .OrderBy(series => series.Index)
            .Select(series => series.Item);
    }

    /// <summary>The issues whose cover is like the book's.</summary>
    internal List<SourceIssue> PicturedLike(BookClues book)
    {
        var (issues, covers) = Lookups.Pictured;
        ulong[] own = [.. book.Covers.Select(cover => cover.Bits)];
        List<SourceIssue> alike = [];
        for (var index = 0; index < covers.Length; index++)
        {
            if (CoverHash.IsAlike(covers[index], own))
            {
                alike.Add(issues[index]);
            }
        }

        return alike;
    }

    /// <summary>How many known issues of its series have a lower number. Unlike the number, it has no jumps.</summary>
    internal int PlaceOf(SourceIssue issue) => Lookups.Places[issue.Id];

    internal TitleLikeness Compare(SeriesTitle title, SourceSeries series)
    {
        var pair = (title.ToString(), series.Id);
        return _likenesses.TryGetValue(pair, out var likeness)
            ? likeness
            : _likenesses[pair] = _titles[series.Id]
                .Select(title.Compare)
                .DefaultIfEmpty(TitleLikeness.Unrelated)
                .Max();
    }

    /// <summary>An older server describes a series without its id in one list, and with it in another.</summary>
    private void ReplaceProvisionalSeries()
    {
        foreach (var provisional in _series.Values.Where(series => series.Id.IsProvisional).ToList())
        {
            var named = _series.Values.Where(series => !series.Id.IsProvisional && DescribeOne(series, provisional));
            if (named.ToList() is not [var real])
            {
                continue;
            }

            foreach (var issue in _issues.Values.Where(issue => issue.SeriesId == provisional.Id).ToList())
            {
                _issues[issue.Id] = issue with { SeriesId = real.Id };
            }

            _series.Remove(provisional.Id);
        }

        static bool DescribeOne(SourceSeries a, SourceSeries b) =>
            (a.Name, a.YearBegan, a.Volume, a.IsCollection) == (b.Name, b.YearBegan, b.Volume, b.IsCollection);
    }

    private void Changed()
    {
        (_index, _byTitle) = (null, null);
        Revision++;
    }

    private sealed class Index(IReadOnlyCollection<SourceIssue> issues)
    {
        public ILookup<ExternalId, SourceIssue> BySeries { get; } = issues.ToLookup(issue => issue.SeriesId);

        public ILookup<IssueNumber, SourceIssue> ByNumber { get; } = By(issues, issue => issue.Numbers());

        public ILookup<ExternalId, SourceIssue> ByLink { get; } = By(issues, issue => issue.Links);

        public (SourceIssue[] Issues, ulong[] Covers) Pictured { get; } = WithCovers(issues);

        public Dictionary<ExternalId, int> Places =>
            field ??= BySeries
                .SelectMany(series => series.OrderBy(issue => issue.Number.Position).Index())
                .ToDictionary(each => each.Item.Id, each => each.Index);

        private static (SourceIssue[], ulong[]) WithCovers(IEnumerable<SourceIssue> issues)
        {
            SourceIssue[] pictured = [.. issues.Where(issue => issue.Cover is not null)];
            return (pictured, Array.ConvertAll(pictured, issue => issue.Cover!.Bits));
        }

        private static ILookup<TKey, SourceIssue> By<TKey>(
            IEnumerable<SourceIssue> issues,
            Func<SourceIssue, IEnumerable<TKey>> keys
        ) => issues.SelectMany(keys, (issue, key) => (issue, key)).ToLookup(pair => pair.key, pair => pair.issue);
    }
}
