using MetaSync.Catalog.Storage;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Browsing;

/// <summary>A series or publisher that the user has chosen to mirror, with how much of it is held.</summary>
public sealed record Mirrored(ExternalId Id, string Name, int Series, int Issues);

/// <summary>Reads the records that the catalog holds, from publisher to series to issue. It asks no source.</summary>
public sealed class HeldSeries(CatalogStore store)
{
    public IReadOnlyList<Mirrored> Mirrors() =>
        store.Read(catalog =>
            catalog
                .Mirrors.Where(mirror => mirror.IsChosen)
                .OrderBy(mirror => mirror.Name)
                .Select(mirror => new Mirrored(
                    mirror.Id,
                    mirror.Name,
                    catalog.Mirrors.Count(part =>
                        (part.Id == mirror.Id || part.Publisher == mirror.Id)
                        && catalog.SeriesRecords.Any(series => series.Id == part.Id)
                    ),
                    catalog.IssueRecords.Count(issue =>
                        !issue.IsGone
                        && catalog.Mirrors.Any(part =>
                            part.Id == issue.SeriesId && (part.Id == mirror.Id || part.Publisher == mirror.Id)
                        )
                    )
                ))
                .ToList()
        );

    /// <summary>The series of a mirrored publisher; or, given a series, itself.</summary>
    public IReadOnlyList<RecordRow> SeriesOf(ExternalId id) =>
        store.Read(catalog =>
            catalog
                .SeriesRecords.Where(record =>
                    record.Id == id || catalog.Mirrors.Any(mirror => mirror.Id == record.Id && mirror.Publisher == id)
                )
                .Select(record => record.Series)
                .AsEnumerable()
                .OrderBy(series => series.Name, NaturalOrder.Instance)
                .ThenBy(series => series.YearBegan)
                .Select(series => new RecordRow(series, null))
                .ToList()
        );

    public IReadOnlyList<RecordRow> IssuesOf(ExternalId id) =>
        store.Read<List<RecordRow>>(catalog =>
            catalog.SeriesRecords.Find(id) is { } series
                ?
                [
                    .. catalog
                        .IssueRecords.Where(record => record.SeriesId == id && !record.IsGone)
                        .AsEnumerable()
                        .Select(record => record.Whole)
                        .OrderBy(issue => (issue.Number.Position ?? double.MaxValue, issue.Number.Key))
                        .Select(issue => new RecordRow(series.Series, issue)),
                ]
                : []
        );
}
