using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using MetaSync.Tui.Work;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens;

/// <summary>The jobs with their progress, each source's quota, and the log.</summary>
internal sealed class ActivityScreen : Screen
{
    private const int BarWidth = 14;

    private readonly Grid<Job> _jobs;
    private readonly TextPane _quotas;
    private readonly TextPane _log;
    private IReadOnlyList<ServiceState> _services = [];

    public ActivityScreen(Desk desk)
        : base(desk)
    {
        _jobs = new(
            desk,
            () => T[Word.Jobs],
            () => T[Word.NoJobs],
            new(Word.Blank, 18, job => T[job.Name]),
            new(Word.Blank, BarWidth, job =>
                job is { IsRunning: true, Progress: { Total: > 0 } progress }
                    ? Span.Bar((double)progress.Done / progress.Total, BarWidth)
                    : T.Of(job.State)
            ),
            new(Word.Blank, -1, job => job.IsRunning ? job.Describe(desk) : null)
        )
        {
            InkOf = job =>
                job.State is JobState.Failed ? Ink.Bad
                : job.IsRunning ? Ink.Plain
                : Ink.Dim,
            KeyOf = job => job,
        };
        _quotas = new(desk, () => T[Word.Quotas], () => _services.SelectMany(Gauges));
        _log = new(
            desk,
            () => T[Word.Log],
            () =>
                desk
                    .Jobs.Log.Reverse()
                    .Select(line => new Line(new($"{desk.Time(line.At)} ", Ink.Dim), new Span(line.Text, line.Ink)))
                    .DefaultIfEmpty(Line.Of(T[Word.LogIsEmpty], Ink.Dim))
        );
        Put(_jobs, 0, 0, Dim.Fill(), Dim.Percent(28));
        Put(_quotas, 0, Pos.Bottom(_jobs), Dim.Fill(), Dim.Percent(40));
        Put(_log, 0, Pos.Bottom(_quotas), Dim.Fill(), Dim.Fill());
    }

    public override IEnumerable<Offer> Offers() =>
        _jobs.Current is { IsRunning: true } job ? [new(Verb.Cancel, Word.CancelJob, job.Cancel)] : [];

    public override void Arrange()
    {
        _jobs.Show([.. Desk.Jobs.All.Where(job => job.IsRunning || !job.IsQuick).OrderBy(job => !job.IsRunning)]);
        _log.Show();
    }

    public override void Tick() => Refresh();

    public override void Refresh() =>
        Desk.Jobs.Fetch(
            this,
            job => job.Services.States(),
            services =>
            {
                _services = services;
                _quotas.Show();
            }
        );

    private IEnumerable<Line> Gauges(ServiceState service)
    {
        var name = new Span(new Span(SourceNames.Title(service.Name)).Fit(13).Text);
        return service switch
        {
            { WhySkipped: not null } =>
            [
                new(name, new Span(T[service.HasAccounts ? Word.NotLoggedIn : Word.NotAsked], Ink.Dim)),
            ],
            { Quota.CredentialsRefused: true } => [new(name, new Span(T[Word.Refused], Ink.Bad))],
            { Quota.Windows: [] } => [new(name, new Span(T[Word.NoQuota], Ink.Dim))],
            _ => service.Quota.Telling.Select(window => Gauge(name, window)),
        };
    }

    private Line Gauge(Span name, QuotaWindowReport window) =>
        new(
            name,
            new(
                Span.Bar((double)window.Remaining / window.Limit, BarWidth),
                window.Remaining == 0 ? Ink.Bad
                    : window.Remaining * 5 < window.Limit ? Ink.Warning
                    : Ink.Good
            ),
            new($" {T[Word.SoManyOf, window.Remaining, window.Limit]} "),
            new($"{window.Name} ", Ink.Dim),
            new(window.NextSlot is { } next ? T[Word.MoreAt, Desk.Time(next)] : "", Ink.Warning)
        );
}
