using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Serving;
using MetaSync.Catalog.Showing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;
using MetaSync.Formats.Viewing;

namespace MetaSync.Server.Api;

internal sealed record Bookmark(int Page, string? Note);

/// <summary>All that the reader needs of one book.</summary>
internal sealed record OpenedBook : Book
{
    private OpenedBook(Book book)
        : base(book) { }

    public string? Summary { get; init; }

    public string? Language { get; init; }

    /// <summary>People, by their roles.</summary>
    public required IReadOnlyDictionary<string, IReadOnlyList<string>> Credits { get; init; }

    /// <summary>What the databases that describe it ask to be shown.</summary>
    public required string Attribution { get; init; }

    /// <summary>Why it cannot be read; it then has no pages.</summary>
    public string? Problem { get; init; }

    /// <summary><c>pictures</c>; or <c>text</c>, whose pages are JSON with sanitised <c>html</c>.</summary>
    public string Kind { get; init; } = "pictures";

    public bool RightToLeft { get; init; }

    public IReadOnlyList<string> PageUrls { get; init; } = [];

    public IReadOnlyList<ContentsEntry> Contents { get; init; } = [];

    public IReadOnlyDictionary<int, IReadOnlyList<Frame>> Frames { get; init; } = BookFrames.None.Pages;

    public IReadOnlyList<Bookmark> Bookmarks { get; init; } = [];

    public string? FileUrl { get; init; }

    /// <summary>The next of its series.</summary>
    public Book? Next { get; init; }

    internal IReadOnlyList<string> Sources { get; private init; } = [];

    public static OpenedBook Of(Shelves shelves, ShelfEntry entry)
    {
        var (id, merged) = (entry.Row.Id, new Shelf(shelves.Store).Show(entry.Row).Metadata);
        var book = new OpenedBook(Of(entry))
        {
            Summary = merged.Shown.Text(Field.Summary),
            Language = merged.Shown.Text(Field.Language),
            Credits = Fields
                .Credits.Where(role => merged.Shown.List(role) is not [])
                .ToDictionary(role => role.Name(), merged.Shown.List),
            Sources = [.. SourcesOf(merged)],
            Attribution = shelves.Host.Credits(SourcesOf(merged)),
            Bookmarks =
            [
                .. new ReadHistory(shelves.Store)
                    .Bookmarks(Query.OfBooks([id]))
                    .Select(mark => new Bookmark(mark.Page, mark.Note)),
            ],
            Next = shelves.Library.After(id) is { } next ? Of(next) : null,
        };
        try
        {
            var file = shelves.Open(id);
            var layout = shelves.Pages.LayoutOf(file);
            return book with
            {
                Kind = layout.IsText ? "text" : "pictures",
                RightToLeft = layout.IsRightToLeft
                    ?? (
                        !layout.IsText
                        && ReadingDirection.IsFromTheRight(
                            entry.Row.Kind,
                            merged.Shown,
                            Path.GetDirectoryName(entry.Row.Path)!
                        )
                    ),
                PageUrls =
                [
                    .. Enumerable.Range(1, file.Pages).Select(page => $"api/books/{id}/pages/{page}?v={file.Version}"),
                ],
                Contents =
                    layout.IsText && file.Skipped == 0
                        ? [.. layout.Contents.Where(each => each.Page <= file.Pages)]
                        : [],
                Frames = new FrameEditor(shelves.Store, shelves.Clock).Of(file, layout.Frames).Pages,
                FileUrl = $"api/books/{id}/file",
            };
        }
        catch (BookException error)
        {
            return book with { Problem = error.Message };
        }
    }

    /// <summary>Tags that a database filled carry its id, and owe it the same credit as its record does.</summary>
    private static IEnumerable<string> SourcesOf(MergedMetadata merged) =>
        merged.Origins.Select(origin => origin.Name).Union(merged.Shown.Ids.Select(id => id.Source));
}
