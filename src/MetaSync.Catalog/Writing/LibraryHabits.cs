using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Core.Writing;

namespace MetaSync.Catalog.Writing;

/// <summary>What the library's own tags do, so that new ones do not split a series in a reader.</summary>
internal sealed class LibraryHabits
{
    private readonly ILookup<ExternalId?, Tagged> _bySeries;
    private readonly bool _volumeIsYear;

    public LibraryHabits(CatalogContext catalog)
    {
        var tagged = (
            from row in catalog.Rows
            join book in catalog.Books on row.Id equals book.Id
            where row.TaggedSeries != null || row.TaggedVolume != null
            select new Tagged(book.SeriesId, row.TaggedSeries, row.TaggedVolume)
        ).ToList();
        (_bySeries, _volumeIsYear) = (tagged.ToLookup(book => book.SeriesId), VolumeIsYear(tagged) ?? false);
    }

    public Conventions For(BookFacts facts) =>
        facts.Series?.Series is { } series
            ? new(VolumeIsYear(_bySeries[series.Id]) ?? _volumeIsYear, Spelling(series))
            : new(_volumeIsYear, null);

    /// <summary>The commonest spelling of this very title; tags that name another series are passed over.</summary>
    public string? Spelling(SourceSeries series) =>
        _bySeries[series.Id]
            .Select(book => book.Series)
            .OfType<string>()
            .Where(name =>
                SeriesTitle.From(name) is { } title
                && SeriesTitle.From(series.Name) is { } listed
                && (title == listed || title == SeriesTitle.From($"{series.Name} {series.YearBegan}"))
            )
            .CountBy(name => name)
            .OrderByDescending(name => name.Value)
            .ThenBy(name => name.Key, StringComparer.Ordinal)
            .FirstOrDefault()
            .Key;

    private static bool? VolumeIsYear(IEnumerable<Tagged> books) =>
        books.Where(book => book.Volume is not null).ToList() is [_, ..] withVolume
            ? withVolume.Count(book => PartialDate.Create(book.Volume) is not null) * 2 >= withVolume.Count
            : null;

    private sealed record Tagged(ExternalId? SeriesId, string? Series, int? Volume);
}
