using MetaSync.Catalog.Storage;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Library;

/// <summary>The names are stored in the preferences, so they never change.</summary>
internal enum BookColumn
{
    Series,
    Number,
    Year,
    Read,
    Rating,
    Status,
    Title,
    Publisher,
    Pages,
    Size,
    File,
}

internal static class BookColumns
{
    public static IReadOnlyList<BookColumn> Usual { get; } =
    [
        BookColumn.Series,
        BookColumn.Number,
        BookColumn.Year,
        BookColumn.Read,
        BookColumn.Status,
        BookColumn.Title,
        BookColumn.Rating,
    ];

    public static Column<BookRow> Of(BookColumn column, Func<Texts> texts) =>
        column switch
        {
            BookColumn.Series => new(
                Word.ColumnSeries,
                -5,
                book => book.Series is null ? Path.GetFileName(book.Path) : book.SeriesLabel(),
                KeepsEnd: true
            ),
            BookColumn.Number => new(
                Word.ColumnNumber,
                4,
                book => book.Number ?? (book.Volume is null ? null : $"v{book.Volume}"),
                IsFigure: true
            ),
            BookColumn.Year => new(Word.ColumnYear, 4, book => book.Year),
            BookColumn.Read => new(Word.ColumnTick, 1, book => book.Read ? "✓" : null),
            BookColumn.Status => new(Word.ColumnStatus, 10, book => texts().Of(book.Status)),
            BookColumn.Title => new(Word.ColumnTitle, -3, book => book.Title),
            BookColumn.Rating => new(Word.ColumnStars, 1, book => book.Rating),
            BookColumn.Publisher => new(Word.ColumnPublisher, -2, book => book.Publisher),
            BookColumn.Pages => new(Word.ColumnPages, 5, book => book.Pages, IsFigure: true),
            BookColumn.Size => new(
                Word.ColumnSize,
                7,
                book => (int)((book.Size + (1 << 20) - 1) >> 20),
                IsFigure: true
            ),
            _ => new(Word.ColumnFile, -5, book => Path.GetFileName(book.Path), KeepsEnd: true),
        };
}
