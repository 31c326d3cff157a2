using MetaSync.Catalog.Opds;
using MetaSync.Core.Opds;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Catalogs;

/// <summary>The user's OPDS catalogs, and a walk through the feeds of one.</summary>
internal sealed class CatalogsScreen : Screen
{
    private readonly Stack<Visit> _trail = [];
    private readonly HashSet<OpdsEntry> _marks = [];
    private readonly CatalogActions _actions;
    private readonly Grid<Row> _rows;
    private readonly TextPane _details;
    private IReadOnlyList<KnownCatalog> _catalogs = [];

    /// <summary>Counts the steps, so that a feed which comes after the user has gone on is dropped.</summary>
    private int _steps;

    public CatalogsScreen(Desk desk)
        : base(desk)
    {
        _actions = new(desk);
        _rows = new(
            desk,
            Heading,
            () => T[_trail.Count == 0 ? Word.NoCatalogs : Word.NothingFound],
            new(Word.Blank, 1, row => IsMarked(row) ? "●" : null),
            new(Word.Blank, -1, row => row.Catalog?.Name ?? row.Entry?.Title ?? T[Word.MoreEntries], KeepsEnd: true),
            new(Word.Blank, 12, row => row.Entry is { } entry ? Offered(entry) : null)
        )
        {
            InkOf = row =>
                IsMarked(row) ? Ink.Accent
                : row.Entry?.Obstacle is null ? Ink.Plain
                : Ink.Dim,
        };
        _details = new(desk, () => T[Word.Details], Lines);
        Put(_rows, 0, 0, Dim.Percent(62), Dim.Fill());
        PutRightOf(_rows, _details);
        _rows.Moved += () => _details.Show(fromTop: true);
    }

    private Visit? Here => _trail.TryPeek(out var visit) ? visit : null;

    private List<OpdsEntry> Books => [.. Here?.Feed.Entries.Where(entry => entry.IsBook) ?? []];

    public override IEnumerable<Offer> Offers()
    {
        if (_rows.Current is { Entry.IsBook: true, Entry: var book })
        {
            yield return new(Verb.Choose, Word.Download, () => Download(book));
            yield return new(Verb.Mark, Word.Mark, () => Mark(book));
            yield return new(Verb.MarkAll, Word.MarkAll, MarkAll);
        }
        else if (_rows.Current is { } row)
        {
            yield return new(Verb.Choose, Word.OpenGroup, () => Open(row));
        }

        if ((Here?.Catalog ?? _rows.Current?.Catalog) is { } catalog)
        {
            yield return new(Verb.Search, Word.Search, () =>
                Desk.Ask(Word.Search, Word.CatalogSearchHint, words => Search(catalog, words))
            );
        }

        if (Here is not null)
        {
            yield return new(Verb.Back, Word.Back, () => Show(_trail.Pop().Index));
            yield break;
        }

        yield return new(Verb.Paste, Word.AddCatalog, _actions.Add);
        if (_rows.Current?.Catalog is { } chosen)
        {
            yield return new(Verb.Remove, Word.Remove, () => _actions.Remove(chosen));
        }
    }

    /// <summary>A feed is not asked for again, since nothing here changes it.</summary>
    public override void Refresh() =>
        Desk.Jobs.Fetch(
            this,
            job => job.Services.Catalogs.List(),
            catalogs =>
            {
                _catalogs = catalogs;
                _rows.Show(Listed());
            }
        );

    private bool IsMarked(Row row) => row.Entry is { } entry && _marks.Contains(entry);

    private string Heading() =>
        Here is null
            ? T[Word.Catalogs]
            : string.Join(" › ", _trail.Take(2).Reverse().Select(visit => visit.Title))
                + (_marks.Count > 0 ? $" · {T[Word.MarkedCount, _marks.Count]}" : "");

    private string Offered(OpdsEntry entry) =>
        entry.Obstacle is { } obstacle ? T.Of(obstacle)
        : entry is { IsBook: false, Link: not null } ? "›"
        : string.Join(' ', entry.Formats);

    private IEnumerable<Line> Lines() =>
        _rows.Current switch
        {
            { Catalog: { } catalog } =>
            [
                Line.Of(catalog.Name, Ink.Heading),
                Line.Of(catalog.Address, Ink.Dim),
                Line.Of(catalog.User ?? ""),
            ],
            { Entry: { } entry } =>
            [
                Line.Of(entry.Title, Ink.Heading),
                .. entry.Authors.Select(author => Line.Of(author)),
                Line.Of(entry.IsBook ? Offered(entry) : "", entry.Obstacle is null ? Ink.Dim : Ink.Warning),
                Line.Empty,
                Line.Of(entry.Summary ?? ""),
            ],
            _ => [],
        };

    private List<Row> Listed() =>
        Here?.Feed is { } feed
            ?
            [
                .. feed.Entries.Select(entry => new Row(null, entry)),
                .. feed.Next is null ? [] : new Row[] { new(null, null) },
            ]
            : [.. _catalogs.Select(catalog => new Row(catalog, null))];

    private void Show(int index)
    {
        _steps++;
        _marks.IntersectWith(Books);
        _rows.Show(Listed(), index);
        _details.Show(fromTop: true);
    }

    private void Open(Row row)
    {
        if (row.Catalog is { } catalog)
        {
            Descend(catalog, catalog.Name, (walk, token) => walk.StartAsync(null, token));
        }
        else if (row.Entry is { } entry)
        {
            Descend(Here!.Catalog, entry.Title, (walk, token) => walk.OpenAsync(entry, token));
        }
        else if (Here is { } here)
        {
            Ask(
                here.Catalog,
                (walk, token) => walk.MoreAsync(here.Feed, token),
                longer =>
                {
                    _trail.Push(_trail.Pop() with { Feed = longer });
                    Show(_rows.Index);
                }
            );
        }
    }

    /// <summary>The search of the nearest feed that has one.</summary>
    private void Search(KnownCatalog catalog, string words)
    {
        var search = _trail.Select(visit => visit.Feed.Search).FirstOrDefault(each => each is not null);
        Descend(catalog, $"“{words}”", (walk, token) =>
            search is null ? walk.StartAsync(words, token) : walk.SearchAsync(search, words, token)
        );
    }

    private void Descend(KnownCatalog catalog, string title, Func<FeedWalk, CancellationToken, Task<OpdsFeed>> read) =>
        Ask(catalog, read, feed =>
        {
            _trail.Push(new(catalog, title, feed, _rows.Index));
            Show(0);
        });

    private void Ask(
        KnownCatalog catalog,
        Func<FeedWalk, CancellationToken, Task<OpdsFeed>> read,
        Action<OpdsFeed> show
    )
    {
        var step = ++_steps;
        Desk.Jobs.Run(
            Word.AskCatalog,
            async job =>
            {
                using var opened = job.Services.Catalogs.Open(catalog.Name);
                return await read(new(opened), job.Token);
            },
            feed =>
            {
                if (step == _steps)
                {
                    show(feed);
                }
            }
        );
    }

    private void Mark(OpdsEntry book)
    {
        _ = _marks.Remove(book) || _marks.Add(book);
        _rows.Step(1);
    }

    private void MarkAll() => _marks.SymmetricExceptWith(_marks.Count > 0 ? [.. _marks] : Books);

    private void Download(OpdsEntry current) =>
        _actions.Download(Here!.Catalog, _marks.Count > 0 ? Books.FindAll(_marks.Contains) : [current], _marks.Clear);

    /// <summary>A catalog or an entry. With neither, it stands for the feed's next page.</summary>
    private sealed record Row(KnownCatalog? Catalog, OpdsEntry? Entry);

    /// <param name="Index">Where the cursor was on the way in.</param>
    private sealed record Visit(KnownCatalog Catalog, string Title, OpdsFeed Feed, int Index);
}
