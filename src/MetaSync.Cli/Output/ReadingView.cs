using System.Text.Json.Nodes;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;

namespace MetaSync.Cli.Output;

/// <summary>One book's reads, progress and bookmarks, as <c>show</c> adds them.</summary>
internal sealed class ReadingView
{
    private readonly IReadOnlyList<PastRead> _reads;
    private readonly IReadOnlyList<Bookmark> _bookmarks;
    private readonly ReadingPlace? _progress;
    private readonly TimeProvider _clock;

    public ReadingView(CatalogStore store, long book, TimeProvider clock)
    {
        var (history, query) = (new ReadHistory(store), Query.OfBooks([book]));
        (_reads, _bookmarks, _progress, _clock) = (
            history.Reads(query),
            history.Bookmarks(query),
            history.Progress(book),
            clock
        );
    }

    public int ReadCount => _reads.Count;

    public static JsonObject? ToJson(PageProgress? progress) =>
        progress is null
            ? null
            : new()
            {
                ["page"] = progress.Page,
                ["pages"] = progress.Pages,
                ["finished"] = progress.IsFinished,
            };

    public void AddTo(JsonObject book)
    {
        book["reads"] = JsonShapes.Array(_reads, read => new JsonObject
        {
            ["readAt"] = JsonShapes.Time(read.At),
            ["origin"] = read.Origin,
        });
        book["progress"] = ToJson(_progress);
        book["progress"]?["at"] = JsonShapes.Time(_progress?.At);
        book["bookmarks"] = JsonShapes.Array(_bookmarks, mark => new JsonObject
        {
            ["page"] = mark.Page,
            ["note"] = mark.Note,
        });
    }

    public void AddTo(Table fields)
    {
        foreach (var read in _reads)
        {
            fields.Add("read", $"[{read.Origin}]", Words.Day(read.At, _clock));
        }

        if (_progress is { IsFinished: false })
        {
            fields.Add("progress", "", $"page {_progress.Page} of {_progress.Pages}");
        }

        foreach (var mark in _bookmarks)
        {
            fields.Add("bookmark", "", mark.Note is null ? $"page {mark.Page}" : $"page {mark.Page}: {mark.Note}");
        }
    }
}
