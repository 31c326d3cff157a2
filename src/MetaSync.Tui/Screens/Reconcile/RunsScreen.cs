using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Storage;
using MetaSync.Core;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using MetaSync.Tui.Work;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Reconcile;

/// <summary>
/// One doubtful run at a time: its files on the left, its candidates on the right, and a cover under each.
/// </summary>
internal sealed class RunsScreen : Screen
{
    private readonly RunQueue _queue = new();
    private readonly HashSet<long> _marks = [];

    /// <summary>
    /// The books whose decisions have ended, until the runs have been read anew; and those that have left.
    /// </summary>
    private readonly List<long> _settled = [];
    private readonly HashSet<long> _decided = [];

    private readonly Grid<RunOption> _options;
    private readonly Grid<BookRow> _files;
    private readonly TextPane _file;
    private readonly TextPane _evidence;
    private readonly CoverPair _covers;
    private List<DoubtfulRun> _runs = [];
    private DoubtfulRun? _run;
    private BookMetadata? _candidate;
    private bool _showsSearch;

    public RunsScreen(Desk desk)
        : base(desk)
    {
        _files = new(
            desk,
            FilesHeading,
            () => T[Word.NothingToReconcile],
            new(Word.Blank, 1, book => _marks.Contains(book.Id) ? "●" : null),
            new(Word.Blank, -1, book => Path.GetFileName(book.Path), KeepsEnd: true)
        )
        {
            InkOf = book => _options!.Current?.Books.Contains(book.Id) is false ? Ink.Dim : Ink.Plain,
            TakesDoubleClick = false,
        };
        _options = new(
            desk,
            () => T[_showsSearch ? Word.SearchResults : Word.Candidates],
            () => _run is null ? "" : T[Word.NoCandidate],
            new(Word.Blank, -1, option => option.Label, KeepsEnd: true),
            new(
                Word.Blank,
                14,
                option => _showsSearch ? null : T[Word.FitsSoMany, option.Books.Count, _run?.Books.Count],
                IsFigure: true
            )
        );
        _file = new(desk, () => T[Word.YourFile], FileLines) { CanFocus = false };
        _evidence = new(desk, () => T[Word.Evidence], EvidenceLines);
        Put(
            _files,
            0,
            0,
            Dim.Func(_ => Viewport.Width * (IsWide ? 50 : 42) / 100),
            Dim.Func(_ => Math.Clamp(Viewport.Height / 3, 7, 12))
        );
        Put(_options, Pos.Right(_files), 0, Dim.Fill(), Dim.Func(_ => Math.Clamp(Viewport.Height / 3, 7, 12)));
        Put(_file, 0, Pos.Bottom(_files), Dim.Func(_ => Viewport.Width * (IsWide ? 50 : 42) / 100), Dim.Fill());
        Put(_evidence, Pos.Right(_files), Pos.Bottom(_files), Dim.Fill(), Dim.Fill());
        _covers = new(desk, _file, _evidence);
        _files.Moved += Compare;
        _options.Moved += Compare;
        Focus(_options);
    }

    private List<long> Books => [.. _run?.Books.Select(book => book.Id) ?? []];

    public override IEnumerable<Offer> Offers() =>
        _run is null
            ? []
            :
            [
                new(Verb.Choose, Word.AcceptRun, () =>
                    _options.WithCurrent(option => Accept(option.Books, $"{option.Id}", option.Label, isSure: true))
                ),
                .. _showsSearch
                    ? [new Offer(Verb.Back, Word.Back, () => ShowOptions(_run.Options, isSearch: false))]
                    : Array.Empty<Offer>(),
                new(Verb.Search, Word.Search, () => Desk.Ask(Word.Search, Word.SearchHint, Search, _run.Title ?? "")),
                new(Verb.Paste, Word.PasteId, () =>
                    Desk.Ask(Word.PasteId, Word.IdHint, typed =>
                        Accept(Books, PastedId.Checked(typed), typed, isSure: false)
                    )
                ),
                new(Verb.PutOff, Word.PutOff, PutOff),
                new(Verb.Ignore, Word.Ignore, Ignore),
                new(Verb.Mark, Word.Mark, Mark),
                new(Verb.Split, Word.Split, Split),
            ];

    public override void Refresh()
    {
        var settled = _settled.ToList();
        Desk.Jobs.Load(
            this,
            store => new DoubtfulRuns(store).List(Query.All),
            runs =>
            {
                _queue.Load(runs, settled);
                _settled.RemoveAll(settled.Contains);

                // What a sync brings must not take the place of the run that the user is about to accept. One whose
                // decision the user has undone does.
                var doubtful = runs.SelectMany(run => run.Books).Select(book => book.Id).ToList();
                var back = doubtful.Where(_decided.Contains).Cast<long?>().FirstOrDefault();
                _decided.UnionWith(settled);
                _decided.ExceptWith(doubtful);
                Show(staysOn: back ?? _run?.Books[0].Id);
            }
        );
    }

    private string FilesHeading() =>
        _run is null ? T[Word.DoubtfulRuns] : $"{_run.Title ?? T[Word.NoValue]} · {T[Word.RunsLeft, _runs.Count]}";

    private IEnumerable<Line> FileLines() =>
        _files.Current is not { } book
            ? []
            :
            [
                Line.Of(book.Label(), Ink.Heading),
                Line.Of(
                    string.Join(
                        " · ",
                        new[] { $"{book.Year}", book.Publisher, T[Word.PageCount, book.Pages ?? 0] }.Where(text =>
                            !string.IsNullOrEmpty(text)
                        )
                    )
                ),
                Line.Of(_run!.Folder, Ink.Dim),
            ];

    private IEnumerable<Line> EvidenceLines() =>
        _options.Current is not { } option
            ? []
            :
            [
                Line.Of(option.Label, Ink.Heading),
                new(new(""), new(Facts(_candidate)), new($"{option.Id}", Ink.Accent)),
                .. option.Evidence.Select(evidence =>
                    evidence switch
                    {
                        { Force: Force.Veto } or { Points: < 0 } => new Line(
                            new("− ", Ink.Bad),
                            new Span(T.Of(evidence))
                        ),
                        { Points: > 0 } => new(new("+ ", Ink.Good), new Span(T.Of(evidence))),
                        _ => new(new("· ", Ink.Dim), new Span(T.Of(evidence))),
                    }
                ),
            ];

    private static string Facts(BookMetadata? issue) =>
        string.Concat(
            new[] { Field.Date, Field.Publisher, Field.Title }
                .Select(field => issue?.Text(field))
                .OfType<string>()
                .Select(text => $"{text} · ")
        );

    private void PutOff()
    {
        Desk.Jobs.Decisions.NoteOtherAction();
        _queue.PutOff(Books);
        Show(staysOn: null);
    }

    private void Show(long? staysOn)
    {
        _runs = _queue.Runs();
        var run = _runs.Find(each => each.Books.Any(book => book.Id == staysOn)) ?? _runs.FirstOrDefault();
        var isSame = run is not null && run.Books.Select(book => book.Id).SequenceEqual(Books);
        _run = run;
        if (!isSame)
        {
            _marks.Clear();
            _files.Show(run?.Books ?? [], 0);
            ShowOptions(run?.Options ?? [], isSearch: false);
        }

        if (_runs.Find(each => each != run) is { Books: [var first, ..] } next)
        {
            _covers.Prepare(first.Id, next.Options is [var best, ..] ? best.IssueFor(first.Id) : null);
        }
    }

    private void ShowOptions(IReadOnlyList<RunOption> options, bool isSearch)
    {
        _showsSearch = isSearch;
        _options.Show(options, 0);
        Compare();
    }

    private void Compare()
    {
        var issue = _files.Current is { } book ? _options.Current?.IssueFor(book.Id) : null;
        _candidate = null;
        Desk.Jobs.Load(
            _evidence,
            store => issue is null ? null : new Explorer(store).Issue(issue)?.Metadata,
            found =>
            {
                _candidate = found;
                _evidence.Show();
            }
        );
        _covers.Show(_files.Current?.Id, issue);
        _files.SetNeedsDraw();
        _evidence.Show(fromTop: true);
    }

    private void Accept(IReadOnlyList<long> books, string typed, string label, bool isSure) =>
        Decide(
            Word.AcceptRun,
            books,
            job =>
            {
                var id = job.Services.ReadId(typed);
                return new Chooser(job.Store, job.Services.Sources, Desk.Settings.Matching).ChooseAsync(
                    Query.OfBooks(books),
                    id,
                    job.Token
                );
            },
            count => Desk.Say(Word.Accepted, count, label),
            isSure
        );

    private void Ignore()
    {
        var books = Books;
        Decide(
            Word.Ignore,
            books,
            job => Task.FromResult(new Decisions(job.Store, Desk.Settings.Clock).Ignore(Query.OfBooks(books))),
            count => Desk.Say(Word.Ignored, count),
            isSure: true
        );
    }

    /// <summary>Books that are still doubtful afterwards, or whose decision has failed, come back.</summary>
    /// <param name="isSure">False for a typed id. Its run stays until the id is taken, to be mended there.</param>
    private void Decide(
        Word name,
        IReadOnlyList<long> books,
        Func<JobContext, Task<IReadOnlyList<long>>> decide,
        Action<int> done,
        bool isSure
    )
    {
        Desk.Jobs.Decisions.MakeWithSources(
            name,
            decide,
            changed => done(changed.Count),
            ended: () => _settled.AddRange(books)
        );
        if (isSure)
        {
            _queue.Settle(books);
            Show(staysOn: null);
        }
    }

    private void Search(string words)
    {
        var (title, run, books) = (
            SeriesTitle.From(words) ?? throw new UsageException(T[Word.SearchHint]),
            _run!,
            Books
        );
        Desk.Jobs.Run(
            Word.Search,
            job => Searcher.OptionsAsync(job.Store, job.Services.Sources, run, title, job.Token),
            found =>
            {
                if (Books.SequenceEqual(books))
                {
                    ShowOptions(found, isSearch: true);
                    Focus(_options);
                }
            }
        );
    }

    private void Mark()
    {
        Focus(_files);
        if (_files.Current is { } book && !_marks.Remove(book.Id))
        {
            _marks.Add(book.Id);
        }

        _files.Step(1);
    }

    /// <summary>With no marks, the run is cut above the cursor.</summary>
    private void Split()
    {
        List<long> part = [.. _marks.Count > 0 ? _marks : Books.Take(_files.Index)];
        if (part.Count == 0 || part.Count == Books.Count)
        {
            throw new UsageException(T[Word.HowToSplit]);
        }

        Desk.Jobs.Decisions.NoteOtherAction();
        _queue.Split(part);
        Show(staysOn: part[0]);
        Focus(_options);
    }
}
