using MetaSync.Catalog.Serving;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Server.Api;

internal sealed record Progress(int Page, int Pages, bool Finished, DateTime At);

/// <summary>A book in a list. Programs depend on its fields. Addresses are relative to the reader's page.</summary>
internal record Book(
    string Id,
    string Label,
    string Status,
    string? Series,
    int? SeriesYear,
    string? Volume,
    string? Number,
    int? Year,
    string? Title,
    string? Publisher,
    int? Pages,
    IReadOnlyDictionary<string, string> Ids,
    bool Read,
    int? Rating,
    IReadOnlyList<string> Tags,
    Progress? Progress,
    string? CoverUrl
)
{
    public static Book Of(ShelfEntry entry)
    {
        var row = entry.Row;
        return new(
            $"{row.Id}",
            LabelOf(entry),
            row.Status.Name(),
            row.Series,
            row.SeriesYear,
            row.Volume,
            row.Number,
            row.Year,
            row.Title,
            row.Publisher,
            row.Pages,
            row.Ids.BySource(),
            row.Read,
            row.Rating,
            row.Tags,
            entry.Progress is { } place ? new(place.Page, place.Pages, place.IsFinished, place.At.UtcDateTime) : null,
            entry.IsReadable ? $"api/books/{row.Id}/cover?v={entry.Version}" : null
        );
    }

    /// <summary>A novel goes by its title, and not by the series that its file's name suggests.</summary>
    public static string LabelOf(ShelfEntry entry) =>
        entry is { IsProse: true, Row.Title: { } title } ? title : entry.Row.Label();
}
