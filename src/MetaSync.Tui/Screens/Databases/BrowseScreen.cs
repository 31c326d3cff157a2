using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Showing;
using MetaSync.Core;
using MetaSync.Core.Values;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Databases;

/// <summary>
/// A walk through the databases. A page shows what is held at once, and what its source adds when that comes.
/// </summary>
internal sealed class BrowseScreen : Screen
{
    private readonly Stack<(Page Page, int Index)> _behind = [];
    private readonly Pages _pages;
    private readonly Grid<Row> _rows;
    private readonly TextPane _record;
    private Page _page;
    private int? _index;
    private string _credit = "";

    public BrowseScreen(Desk desk)
        : base(desk)
    {
        _pages = new(desk);
        _page = _pages.Top();
        _rows = new(
            desk,
            Trail,
            () => T[_behind.Count == 0 ? Word.NoRecords : Word.NothingHeld],
            new(Word.Blank, -1, row => row.Label, KeepsEnd: true),
            new(Word.Blank, 15, row => row.Note, IsFigure: true)
        )
        {
            InkOf = row => row.Ink,
        };
        _record = new(desk, () => T[Word.Details], Lines);
        Put(_rows, 0, 0, Dim.Percent(58), Dim.Fill());
        PutRightOf(_rows, _record);
        _rows.Moved += ShowRecord;
    }

    public override IEnumerable<Offer> Offers() =>
        [
            .. _rows.Current is { } row
                ? [new Offer(Verb.Choose, Word.OpenGroup, () => Open(row.Next))]
                : Array.Empty<Offer>(),
            .. _behind.Count > 0 ? [new Offer(Verb.Back, Word.Back, Back)] : Array.Empty<Offer>(),
            new(Verb.Search, Word.Search, () => Desk.Ask(Word.Search, Word.SearchHint, Search)),
            .. _rows.Current?.Series is { } series
                ?
                [
                    new(Verb.Follow, series.IsFollowed ? Word.StopFollowing : Word.Follow, () => Follow(series)),
                    new(Verb.Mirror, series.IsMirrored ? Word.StopMirroring : Word.Mirror, () => Mirror(series)),
                ]
                : Array.Empty<Offer>(),
            .. _rows.Current?.Issue is { } issue ? new BookActions(Desk).OfReading(issue.Slot.Selection) : [],
        ];

    public override void Refresh()
    {
        var page = _page;
        Desk.Jobs.Load(
            this,
            store => page.Load(store).ToList(),
            rows =>
            {
                if (ReferenceEquals(page, _page))
                {
                    _rows.Show(rows, _index);
                    _index = null;
                    ShowRecord();
                }
            }
        );
    }

    public void OpenSeries(ExternalId series, string title) => Open(_pages.Series(series, title));

    private string Trail() =>
        _behind.Count == 0
            ? T[Word.Publishers]
            : string.Join(
                " › ",
                _behind.Take(1).Select(each => each.Page.Title).Append(_page.Title).Where(title => title is not "")
            );

    private IEnumerable<Line> Lines() =>
        (_rows.Current?.Issue?.Metadata ?? _rows.Current?.Series?.Series.Describe()) is { } record
            ? [.. BookPane.Fields(T, record), Line.Empty, Line.Of(_credit, Ink.Dim)]
            : [Line.Of(T[Word.BrowseHint], Ink.Dim)];

    private void ShowRecord()
    {
        _record.Show(fromTop: true);
        var (issue, source) = (
            _rows.Current?.Issue,
            (_rows.Current?.Issue?.Id ?? _rows.Current?.Series?.Series.Id)?.Source
        );
        Desk.Jobs.Fetch(
            _record,
            async job =>
            {
                var covers = new Covers(job.Store, Desk.Settings.Thumbnails);
                var cover =
                    issue is null ? null
                    : issue.Slot.Book is { } book ? covers.OfBook(book.Id)
                    : await covers.OfIssueAsync(issue.Id, address =>
                        job.Services.PictureAsync(issue.Id.Source, address, job.Token)
                    );
                return (Cover: cover, Credit: source is null ? "" : job.Services.Credits([source]));
            },
            shown =>
            {
                _credit = shown.Credit;
                _record.Show(issue?.Id == _rows.Current?.Issue?.Id ? shown.Cover : null);
            }
        );
    }

    private void Open(Page page)
    {
        _behind.Push((_page, _rows.Index));
        Turn(page, 0);
        if (page.Complete is { } complete)
        {
            Desk.Jobs.Run(Word.AskSource, complete);
        }
    }

    private void Back()
    {
        var (page, index) = _behind.Pop();
        Turn(page, index);
    }

    private void Turn(Page page, int index)
    {
        (_page, _index) = (page, index);
        _rows.Clear();
        Focus(_rows);
        Refresh();
    }

    /// <summary>
    /// It asks the sources of the library's kinds. What the catalog holds is found too, and is all there is offline.
    /// </summary>
    private void Search(string words)
    {
        var search = new Search(SeriesTitle.From(words) ?? throw new UsageException(T[Word.SearchHint]));
        Desk.Jobs.Run(
            Word.Search,
            async job =>
            {
                var kinds = Searcher.KindsToAsk(job.Store, kind => job.Services.Sources.For(kind).Count > 0);
                var sessions = kinds.SelectMany(job.Services.Sources.For).Distinct().ToList();
                var searcher = new Searcher(job.Store, sessions);
                return (await searcher.SearchAsync(search, job.Token))
                    .Rows.Concat(
                        searcher.SearchHeld(search, [.. job.Services.States().Select(state => state.Name)]).Rows
                    )
                    .Select(row => row.Series)
                    .DistinctBy(series => series.Id)
                    .ToList();
            },
            found => Open(_pages.Found(words, found))
        );
    }

    private void Follow(SeriesEntry entry) => Desk.Jobs.Run(Word.Follow, async job =>
        {
            var following = new Following(job.Store);
            _ = entry.IsFollowed
                ? following.Set([entry.Series.Id], isFollowed: false)
                : await following.FollowAsync([entry.Series.Id], job.Services.Sources, job.Token);
        });

    private void Mirror(SeriesEntry entry) => Desk.Jobs.Run(Word.Mirror, async job =>
        {
            var keeper = new MirrorKeeper(job.Store, job.Services.Sources);
            if (!entry.IsMirrored || !keeper.Remove(entry.Series.Id))
            {
                await keeper.AddAsync(entry.Series.Id, job.Token);
                await keeper.ListAsync([entry.Series.Id], job.Token);
            }
        });
}
