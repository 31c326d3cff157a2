using MetaSync.Catalog.Reading;
using MetaSync.Core.Querying;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Reading;

/// <summary>Bar charts: of the reading on the left, and of the library on the right.</summary>
internal sealed class StatisticsScreen : Screen
{
    private const int FigureWidth = 8;

    private readonly TextPane _reads;
    private readonly TextPane _books;
    private Statistics? _stats;

    public StatisticsScreen(Desk desk)
        : base(desk)
    {
        _reads = new(
            desk,
            () => T[Word.Reading],
            () =>
                _stats is not { } stats ? []
                : stats.Reads == 0 ? [Line.Of(T[Word.NothingBegun], Ink.Dim)]
                :
                [
                    Line.Of(
                        T[Word.ReadTotals, stats.Reads, stats.Rereads, (int)Math.Min(stats.PagesRead, int.MaxValue)]
                    ),
                    .. Chart(Word.ByMonth, stats.ReadsByMonth),
                    .. Chart(Word.ByYear, stats.ReadsByYear),
                    .. Chart(Word.BySeries, stats.ReadsBySeries),
                ]
        );
        _books = new(
            desk,
            () => T[Word.Library],
            () =>
                _stats is not { } stats
                    ? []
                    :
                    [
                        Line.Of(T[Word.BookTotals, stats.Books, stats.Read, stats.Begun]),
                        .. Chart(Word.ByPublisher, stats.BooksByPublisher),
                        .. Chart(Word.ByDecade, stats.BooksByDecade),
                        .. Chart(Word.ByRating, stats.BooksByRating),
                    ]
        );
        Put(_reads, 0, 0, Dim.Percent(50), Dim.Fill());
        PutRightOf(_reads, _books);
    }

    public override IEnumerable<Offer> Offers() => [];

    public override void Refresh() =>
        Desk.Jobs.Load(
            this,
            store => Statistics.Of(store, Query.All, Desk.Settings.Clock),
            stats =>
            {
                _stats = stats;
                _reads.Show();
                _books.Show();
            }
        );

    private IEnumerable<Line> Chart(Word heading, IReadOnlyList<Tally> bars)
    {
        if (!bars.Any(bar => bar.Count > 0))
        {
            return [];
        }

        var (width, most) = (_reads.Viewport.Width - 2, bars.Max(bar => bar.Count));
        var labels = Math.Min(width / 3, bars.Max(bar => new Span(bar.Label).Width));
        return
        [
            Line.Empty,
            Line.Of(T[heading], Ink.Heading),
            .. bars.Select(bar => new Line(
                new($"{new Span(bar.Label).Fit(labels).Text} "),
                new(
                    new(
                        '■',
                        (int)Math.Ceiling((double)bar.Count / most * Math.Max(1, width - labels - FigureWidth - 1))
                    ),
                    Ink.Accent
                ),
                new($" {T.Number(bar.Count)}", Ink.Dim)
            )),
        ];
    }
}
