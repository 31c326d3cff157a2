using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Values;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Screens.Library;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens;

/// <summary>For a catalog with no folder: choose one, log in, see what it will cost, and start.</summary>
internal sealed class FirstRunScreen : Screen
{
    private readonly TextPane _steps;
    private (LibraryKind Kind, int Files)? _folder;
    private SyncEstimate? _estimate;
    private bool _skipsLogin;

    public FirstRunScreen(Desk desk)
        : base(desk) => _steps = Fill(new TextPane(desk, () => T[Word.Welcome], Lines));

    private int Step =>
        _estimate is null ? 1
        : _estimate.Source is null && !_skipsLogin ? 2
        : 3;

    public override IEnumerable<Offer> Offers() =>
        Step switch
        {
            1 =>
            [
                new(Verb.Choose, Word.ChooseFolder, () =>
                    new Everywhere(Desk).AddFolder((kind, files) => _folder = (kind, files))
                ),
            ],
            2 =>
            [
                new(Verb.Choose, Word.LogIn, () => new LoginDialog(Desk).Show(Refresh)),
                new(Verb.PutOff, Word.PutOff, () => _skipsLogin = true),
            ],
            _ => [new(Verb.Choose, Word.Start, Start)],
        };

    public override void Arrange() => _steps.Show();

    public override void Refresh()
    {
        if (_folder is var (kind, files))
        {
            Desk.Jobs.Fetch(
                this,
                job => SyncEstimate.Of(files, kind, job.Services.Sources),
                estimate => _estimate = estimate
            );
        }
    }

    private void Start()
    {
        new Everywhere(Desk).Sync();
        Desk.Go<LibraryScreen>();
    }

    private IEnumerable<Line> Lines() =>
        [
            Line.Empty,
            Line.Of(T[Word.Introduction]),
            .. Lines(
                1,
                Word.StepFolder,
                _estimate is null ? T[Word.StepFolderHow] : T[Word.BookCount, _estimate.Books]
            ),
            .. Lines(
                2,
                Word.StepLogin,
                _estimate?.Source is { } source
                    ? T[Word.StepLoginDone, SourceNames.Title(source)]
                    : T[Word.StepLoginHow]
            ),
            .. Lines(
                3,
                Word.StepStart,
                _estimate is { Source: not null } cost
                        ? T[Word.Estimate, cost.Requests, T.Of(cost.ToIdentify), T.Of(cost.InAll)]
                    : Step == 3 ? T[Word.NoEstimate]
                    : ""
            ),
        ];

    private Line[] Lines(int step, Word name, string text) =>
        [
            Line.Empty,
            new(
                new(
                    step < Step ? " ✓ " : $" {step} ",
                    step < Step ? Ink.Good
                        : step == Step ? Ink.Cursor
                        : Ink.Dim
                ),
                new Span($" {T[name]}", step <= Step ? Ink.Heading : Ink.Dim)
            ),
            new(new("    "), new Span(text, step == Step ? Ink.Plain : Ink.Dim)),
        ];
}
