using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Showing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens;

/// <summary>One book: its cover, each field with where it came from, its ids and its reads.</summary>
internal sealed class BookPane
{
    private const int LabelWidth = 12;

    private readonly Desk _desk;
    private readonly object _coverSlot = new();
    private long? _wanted;
    private Shown? _shown;

    public BookPane(Desk desk)
    {
        _desk = desk;
        Pane = new(desk, () => T[Word.Details], Lines);
    }

    public TextPane Pane { get; }

    private Texts T => _desk.Texts;

    public static Span Label(string name) => new(new Span(name).Fit(LabelWidth - 1).Text + " ", Ink.Dim);

    /// <param name="originOf">Null where all come from one.</param>
    public static IEnumerable<Line> Fields(Texts texts, BookMetadata metadata, Func<Field, string?>? originOf = null) =>
        metadata
            .Values.OrderBy(field => (field.Key is Field.Summary or Field.Notes or Field.Web, field.Key))
            .Select(field => new Line(
                Label(texts.Of(field.Key)),
                new(string.Join(", ", field.Value)),
                new(originOf?.Invoke(field.Key) is { } origin ? $" ‹{origin}›" : "", Ink.Dim)
            ))
            .Concat(
                metadata.Ids.Count == 0
                    ? []
                    : [new Line(Label(texts[Word.Ids]), new Span(string.Join(" ", metadata.Ids), Ink.Accent))]
            );

    /// <summary>The cover comes apart from the rest, since its file may lie on a share that is asleep.</summary>
    public void Show(long? book)
    {
        var isAnother = book != _wanted;
        _wanted = book;
        if (book is not { } id)
        {
            _shown = null;
            Pane.Show(cover: null);
            return;
        }

        _desk.Jobs.Load(
            this,
            store => Load(store, id),
            shown =>
            {
                Pane.Show(fromTop: shown?.Book.Row.Id != _shown?.Book.Row.Id);
                _shown = shown;
            }
        );
        if (isAnother)
        {
            _desk.Jobs.Load(
                _coverSlot,
                store => new Covers(store, _desk.Settings.Thumbnails).OfBook(id),
                cover => Pane.Show(id == _wanted ? cover : null)
            );
        }
    }

    private static Shown? Load(Catalog.Storage.CatalogStore store, long id) =>
        new Shelf(store).Find(id) is { } book
            ? new(book, new ReadHistory(store).Reads(Query.OfBooks([id])), new ReadHistory(store).Progress(id))
            : null;

    private IEnumerable<Line> Lines() =>
        _shown is not var (book, reads, progress)
            ? []
            :
            [
                Line.Of(book.Row.Label(), Ink.Heading),
                Line.Of(
                    $"{T.Of(book.Row.Status)} · {T[Word.PageCount, book.Row.Pages ?? 0]}",
                    Inks.Of(book.Row.Status)
                ),
                .. book.Remarks.Select(remark => Line.Of(remark, Ink.Warning)),
                Line.Empty,
                .. reads.Select(read => new Line(
                    Label(T[Word.ColumnRead]),
                    new(_desk.Day(read.At), Ink.Good),
                    new($" ‹{read.Origin}›", Ink.Dim)
                )),
                .. progress is { IsFinished: false }
                    ?
                    [
                        new Line(
                            Label(T[Word.ColumnRead]),
                            new Span(T[Word.AtPage, progress.Page, progress.Pages], Ink.Good)
                        ),
                    ]
                    : Array.Empty<Line>(),
                .. Fields(T, book.Metadata.Shown, book.Metadata.OriginOf),
                .. book.Files.Select(file => new Line(Label(T[Word.ColumnFile]), new Span(file, Ink.Dim))),
            ];

    private sealed record Shown(BookDetails Book, IReadOnlyList<PastRead> Reads, PageProgress? Progress);
}
