using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Tui.Screens.Changes;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using MetaSync.Tui.Work;

namespace MetaSync.Tui.Frame;

/// <summary>What can be done on every screen.</summary>
internal sealed class Everywhere(Desk desk)
{
    private Texts T => desk.Texts;

    public IEnumerable<Offer> Offers() =>
        [
            new(Verb.Undo, Word.Undo, () => Undo(null)),
            new(Verb.Sync, Word.Sync, Sync),
            new(
                Verb.Theme,
                Word.SwitchTheme,
                () => desk.Prefer(desk.Preferences with { IsLight = !desk.Preferences.IsLight }),
                IsOnScreen: false
            ),
            new(
                Verb.Language,
                Word.SwitchLanguage,
                () =>
                    desk.Prefer(
                        desk.Preferences with
                        {
                            Language = desk.Language is Language.English ? Language.Russian : Language.English,
                        }
                    ),
                IsOnScreen: false
            ),
            new(Verb.None, Word.AddFolder, () => AddFolder((_, _) => desk.Say(Word.FolderAdded))),
            new(Verb.None, Word.LogIn, () => new LoginDialog(desk).Show(() => { })),
        ];

    /// <summary>
    /// What touches no file is undone at once, if it was chosen or is what the user did last. All else is shown first.
    /// </summary>
    /// <param name="batch">Null for the last.</param>
    public void Undo(long? batch)
    {
        var propose = PlanScreen.Later(desk);
        desk.Jobs.Decisions.Undo(
            async (job, isLastAction) =>
            {
                var plan = await new History(job.Store).PlanUndoAsync(batch, Query.All, job.Observer, job.Token);
                var isMeant = isLastAction || batch is not null;
                return (Plan: plan, Report: plan.TouchesFiles || !isMeant ? null : await job.ApplyAsync(plan));
            },
            undone =>
            {
                if (undone.Report is null || undone.Plan.Count(Outlook.Failed) > 0)
                {
                    propose(undone.Plan, null);
                }
                else
                {
                    desk.Say(Word.Undone, undone.Plan.Command);
                }
            }
        );
    }

    /// <summary>It sleeps through spent quotas and outages, as <c>sync --wait</c> does.</summary>
    public void Sync()
    {
        if (desk.Jobs.IsRunning(Word.Sync))
        {
            desk.Say(Word.SyncIsRunning);
            return;
        }

        desk.Jobs.Run(Word.Sync, SyncAsync, summary =>
            desk.Say(Word.Synced, summary.Total, summary[BookStatus.Matched], summary[BookStatus.Review])
        );
    }

    /// <param name="scanned">Gets the folder's kind and its count of files.</param>
    public void AddFolder(Action<LibraryKind, int> scanned) => desk.Ask(Word.WhichFolder, Word.FolderHint, typed =>
        {
            var folder = TypedPath.Full(typed);
            desk.Choose(
                T[Word.WhichKind],
                Enum.GetValues<LibraryKind>()
                    .Select(kind => new MenuEntry(T.Of(kind), () => Add(folder, kind, scanned)))
            );
        });

    private async Task<CatalogSummary> SyncAsync(JobContext job)
    {
        var (store, services, settings) = (job.StoreForReads, job.Services, desk.Settings);
        await new Scanner(store, job.Observer).ScanAsync([], job.Token);
        await new Synchronizer(
            store,
            services.Sources,
            new(store, services.Trackers, settings.Reading),
            settings.Matching
        )
        {
            Patience = new([.. services.Sources.All, .. services.Trackers], settings.OutageWait),
        }.SyncAsync(services.Downloads(store), withSeries: false, job.Token);

        return new Shelf(store).Summarize();
    }

    private void Add(string folder, LibraryKind kind, Action<LibraryKind, int> scanned) =>
        desk.Jobs.Run(
            Word.Scan,
            async job =>
            {
                await new RootList(job.Store).AddAsync(folder, new(kind, null, null, null), job.Token);
                return await new Scanner(job.Store, job.Observer).ScanAsync([folder], job.Token);
            },
            scan => scanned(kind, scan.Files)
        );
}
