using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Matching;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Formats.Writing;

namespace MetaSync.Catalog.Writing;

/// <summary>
/// Plans a <c>series.json</c> for a folder whose books are all of one series. Another's is never touched.
/// </summary>
internal sealed class SeriesJsonPlanner(CatalogContext catalog, LibraryHabits habits)
{
    private readonly ILookup<string, ExternalId?> _seriesByFolder = (
        from row in catalog.Rows
        join book in catalog.Books on row.Id equals book.Id
        where
            row.Status != BookStatus.Missing && row.Status != BookStatus.Ignored && row.Status != BookStatus.Unreadable
        select new { row.Path, book.SeriesId }
    )
        .AsEnumerable()
        .Select(book => (Folder: Path.GetDirectoryName(book.Path) ?? "", book.SeriesId))
        .Distinct()
        .ToLookup(book => book.Folder, book => (ExternalId?)book.SeriesId);

    public PlanItem? Plan(string folder)
    {
        var path = Path.Combine(folder, SeriesJsonWriter.FileName);
        var old = Read(path);
        if (File.Exists(path) && (old is null || !SeriesJsonWriter.IsOurs(TextDecoder.Decode(old))))
        {
            return null;
        }

        var series = _seriesByFolder[folder].ToList() is [{ } id] ? catalog.SeriesRecords.Find(id)?.Series : null;
        series = series is null ? null : series with { Links = LinkStore.Clusters(catalog, [series.Id])[0].Ids };
        var name = series is null ? null : habits.Spelling(series) ?? series.Name;
        var content = series is null
            ? []
            : SeriesJsonWriter.Write(series, name!, catalog.IssueRecords.Count(issue => issue.SeriesId == series.Id));
        if (content.SequenceEqual(old ?? []))
        {
            return null;
        }

        var step = new Step(
            new Change
            {
                Kind = ChangeKind.Write,
                Path = path,
                Target = path,
            }
        )
        {
            Stamp = Disk.Stamp(path) ?? FileChanger.Nothing,
            Splice = () => new(series is null ? [] : [Piece.Of(content)]),
        };
        return new(ChangeKind.Write, path)
        {
            Series = name,
            Note = series is null
                ? "series.json will be deleted, since the folder is no longer one series"
                : "series.json will describe the series",
            Steps = [step],
        };
    }

    private static byte[]? Read(string path)
    {
        try
        {
            return new FileInfo(path) is { Exists: true, Length: <= Limits.TagFileBytes }
                ? File.ReadAllBytes(path)
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
