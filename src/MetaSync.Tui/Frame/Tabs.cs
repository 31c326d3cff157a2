using MetaSync.Tui.Screens;
using MetaSync.Tui.Screens.Catalogs;
using MetaSync.Tui.Screens.Changes;
using MetaSync.Tui.Screens.Commander;
using MetaSync.Tui.Screens.Databases;
using MetaSync.Tui.Screens.Downloading;
using MetaSync.Tui.Screens.Library;
using MetaSync.Tui.Screens.Reading;
using MetaSync.Tui.Screens.Reconcile;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Frame;

/// <summary>
/// A screen under its name. It is made when it is first wanted, so that the first frame need not wait.
/// </summary>
internal sealed record Section(Word Name, Type Type, Lazy<Screen> Screen);

/// <summary>What one of the number keys opens. It remembers the section that it was left at.</summary>
internal sealed class Tab(Word name, params Section[] sections)
{
    public Word Name => name;

    public IReadOnlyList<Section> Sections => sections;

    public Section Current { get; set; } = sections[0];

    public static Tab Welcome(Desk desk) => new(Word.Welcome, Of(Word.Welcome, () => new FirstRunScreen(desk)));

    public static Tab[] All(Desk desk) =>
        [
            new(Word.Library, Of(Word.Library, () => new LibraryScreen(desk))),
            new(
                Word.Reconcile,
                Of(Word.DoubtfulRuns, () => new RunsScreen(desk)),
                Of(Word.FieldConflicts, () => new FieldConflictsScreen(desk)),
                Of(Word.LinkConflicts, () => new LinkConflictsScreen(desk))
            ),
            new(
                Word.Changes,
                Of(Word.Plan, () => new PlanScreen(desk)),
                Of(Word.History, () => new HistoryScreen(desk))
            ),
            new(
                Word.Databases,
                Of(Word.Browse, () => new BrowseScreen(desk)),
                Of(Word.Resolver, () => new ResolverScreen(desk)),
                Of(Word.Providers, () => new ProvidersScreen(desk))
            ),
            new(
                Word.Reading,
                Of(Word.NextUp, () => new NextScreen(desk)),
                Of(Word.Lists, () => new ListsScreen(desk)),
                Of(Word.Gaps, () => new GapsScreen(desk)),
                Of(Word.Upcoming, () => new UpcomingScreen(desk)),
                Of(Word.Outbox, () => new OutboxScreen(desk)),
                Of(Word.Statistics, () => new StatisticsScreen(desk))
            ),
            new(Word.Commander, Of(Word.Commander, () => new CommanderScreen(desk))),
            new(Word.Activity, Of(Word.Activity, () => new ActivityScreen(desk))),
            new(
                Word.Downloads,
                Of(Word.FromSites, () => new DownloadsScreen(desk)),
                Of(Word.Catalogs, () => new CatalogsScreen(desk))
            ),
        ];

    private static Section Of<T>(Word name, Func<T> make)
        where T : Screen => new(name, typeof(T), new(make));
}
