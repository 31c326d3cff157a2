using MetaSync.Core.Linking;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Storage;

/// <summary>Records of the catalog, loaded many at a time and then found by id.</summary>
internal sealed class HeldRecords(CatalogContext catalog)
{
    private readonly Dictionary<ExternalId, IssueRecord> _issues = [];
    private readonly Dictionary<ExternalId, SeriesRecord> _series = [];
    private readonly Dictionary<ExternalId, bool> _wasFound = [];

    /// <summary>An issue brings its series.</summary>
    public HeldRecords Load(IEnumerable<ExternalId> wanted)
    {
        var ids = wanted.Distinct().ToList();
        var issueIds = ids.FindAll(id => id is { Kind: IdKind.Issue, IsCode: false });
        foreach (var issue in catalog.IssueRecords.Where(record => issueIds.Contains(record.Id)))
        {
            _issues[issue.Id] = issue;
        }

        var seriesIds = ids.Where(id => id.Kind is IdKind.Series)
            .Union(_issues.Values.Select(issue => issue.SeriesId))
            .ToList();
        foreach (var series in catalog.SeriesRecords.Where(record => seriesIds.Contains(record.Id)))
        {
            _series[series.Id] = series;
        }

        var absent = ids.FindAll(id => !id.IsCode && !Has(id));
        foreach (
            var lookup in catalog
                .Lookups.Where(lookup => absent.Contains(lookup.Id))
                .AsEnumerable()
                .Where(lookup => lookup.Source == lookup.Id.Source)
        )
        {
            _wasFound[lookup.Id] = lookup.WasFound;
        }

        return this;
    }

    public IssueRecord? Issue(ExternalId? id) => id is null ? null : _issues.GetValueOrDefault(id);

    public SeriesRecord? Series(ExternalId? id) => id is null ? null : _series.GetValueOrDefault(id);

    public (SourceSeries Series, SourceIssue Issue)? WithSeries(ExternalId? id) =>
        Issue(id) is { } issue && Series(issue.SeriesId) is { } series ? (series.Series, issue.Listed) : null;

    public bool States(Link link) =>
        link.Basis is LinkBasis.Stated
        && (Issue(link.From)?.Listed.Links ?? Series(link.From)?.Series.Links ?? []).Contains(link.To);

    /// <summary>What a person would call a record; null for one that is not held.</summary>
    public string? Label(ExternalId id) =>
        WithSeries(id) is var (series, issue) ? $"{new Candidate(series, issue, [])}" : Series(id)?.Series.ToString();

    /// <summary>Whether its database has been seen to have it. Creators and the like leave no record but that.
    /// </summary>
    public bool Has(ExternalId id) =>
        _issues.ContainsKey(id) || _series.ContainsKey(id) || _wasFound.GetValueOrDefault(id);

    /// <summary>Whether its own database was asked for it, and had nothing.</summary>
    public bool IsUnknown(ExternalId id) => _wasFound.TryGetValue(id, out var wasFound) && !wasFound;
}
