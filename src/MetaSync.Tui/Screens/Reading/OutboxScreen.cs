using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Core;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Reading;

/// <summary>
/// What is to be told to each tracker, and why the rest is not. What is open comes before what is sent.
/// </summary>
internal sealed class OutboxScreen : Screen
{
    private readonly Grid<OutboxLine> _entries;
    private readonly TextPane _reason;
    private bool _owesWarning = true;

    public OutboxScreen(Desk desk)
        : base(desk)
    {
        _entries = new(
            desk,
            () => T[Word.Outbox],
            () => T[Word.OutboxIsEmpty],
            new(Word.ColumnTracker, 8, line => SourceNames.Title(line.Tracker)),
            new(Word.ColumnStatus, 11, line => T.Of(line.State)),
            new(Word.ColumnWhat, 20, line => $"{T.Of(line.Kind)} {desk.Day(line.ReadAt)}{line.Rating}"),
            new(Word.ColumnBook, -1, line => line.Label, KeepsEnd: true)
        )
        {
            InkOf = line =>
                line.State switch
                {
                    EntryState.Failed => Ink.Bad,
                    EntryState.Uncertain or EntryState.Waiting => Ink.Warning,
                    EntryState.Sent or EntryState.Dismissed => Ink.Dim,
                    _ => Ink.Plain,
                },
        };
        _reason = new(desk, () => T[Word.Why], () => [Line.Of(_entries.Current?.Reason ?? "")]) { CanFocus = false };
        Put(_entries, 0, 0, Dim.Fill(), Dim.Fill(4));
        Put(_reason, 0, Pos.Bottom(_entries), Dim.Fill(), Dim.Fill());
        _entries.Moved += () => _reason.Show(fromTop: true);
    }

    public override IEnumerable<Offer> Offers() =>
        [
            new(Verb.Yes, Word.Send, () => Send((_, _) => { })),
            .. _entries.Items.Count(line => line.State is EntryState.Offered) is > 0 and var backlog
                ?
                [
                    new(Verb.MarkAll, Word.SendBacklog, () =>
                        Desk.Confirm(T[Word.BacklogQuestion, backlog], Word.SendBacklog, () =>
                            Send((outbox, now) => outbox.AcceptBacklog(Query.All, null, now))
                        )
                    ),
                    new(Verb.No, Word.DismissBacklog, () =>
                        Desk.Confirm(T[Word.DismissQuestion, backlog], Word.DismissBacklog, Dismiss)
                    ),
                ]
                : Array.Empty<Offer>(),
            new(Verb.None, Word.Retry, () => Send((outbox, now) => outbox.Retry(Query.All, null, now))),
        ];

    public override void Refresh() =>
        Desk.Jobs.Load(
            this,
            store => (Lines: new OutboxView(store).List(Query.All), new TrackerList(store).OwesWarning),
            outbox =>
            {
                _owesWarning = outbox.OwesWarning;
                _entries.Show([.. outbox.Lines.OrderBy(line => line.State is EntryState.Sent or EntryState.Dismissed)]);
                _reason.Show();
            }
        );

    private void Dismiss() =>
        Desk.Jobs.Do(Word.DismissBacklog, job =>
            new OutboxView(job.Store).Dismiss(Query.All, null, Desk.Settings.Clock.GetUtcNow())
        );

    private void Send(Action<OutboxView, DateTimeOffset> first)
    {
        var hasAgreed = _owesWarning;
        if (_owesWarning)
        {
            Desk.Confirm(T[Word.MetronWarning], Word.Send, Start);
        }
        else
        {
            Start();
        }

        void Start() => Desk.Jobs.Run(Word.Send, async job =>
            {
                var trackers = job.Services.Trackers is [_, ..] some
                    ? some
                    : throw new UsageException(T[Word.NobodyToSendTo]);
                var exchange = new ReadExchange(job.StoreForReads, trackers, Desk.Settings.Reading)
                {
                    MayWarnAndSend = hasAgreed,
                };
                await exchange.ScrobbleAsync(
                    () =>
                    {
                        first(new(job.Store), Desk.Settings.Clock.GetUtcNow());
                        return Task.CompletedTask;
                    },
                    step => step(),
                    job.Token
                );
            });
    }
}
