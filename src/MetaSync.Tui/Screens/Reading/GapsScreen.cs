using MetaSync.Catalog.Collecting;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Screens.Databases;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Reading;

internal sealed class GapsScreen : Screen
{
    private readonly Grid<Run> _runs;

    public GapsScreen(Desk desk)
        : base(desk) =>
        _runs = Fill(
            new Grid<Run>(
                desk,
                () => T[Word.Gaps],
                () => T[Word.NoGaps],
                new(Word.ColumnSeries, -1, run => run.Name, KeepsEnd: true),
                new(Word.ColumnOwned, 18, run =>
                    $"{Span.Bar((double)run.Owned / run.Issues, 10)} {run.Owned}/{run.Issues}"
                ),
                new(Word.ColumnMissing, -1, run => run.Missing)
            )
            {
                KeyOf = run => run.Id,
            }
        );

    public override IEnumerable<Offer> Offers() =>
        _runs.Current is { } run
            ?
            [
                new(Verb.Choose, Word.ShowIssues, () =>
                    Desk.Go<BrowseScreen>(browse => browse.OpenSeries(run.Id, run.Name))
                ),
            ]
            : [];

    /// <summary>Only a line is kept of each run, since a large library's gaps are many.</summary>
    public override void Refresh() =>
        Desk.Jobs.Load(
            this,
            store =>
                new Advisor(store, Desk.Settings.Clock)
                    .Gaps(Query.All)
                    .Where(gaps => gaps.Missing.Count > 0)
                    .Select(gaps => new Run(
                        gaps.SeriesId,
                        gaps.Name,
                        gaps.Owned,
                        gaps.Issues,
                        Slot.Numbers(gaps.Missing)
                    ))
                    .ToList(),
            runs => _runs.Show(runs)
        );

    private sealed record Run(ExternalId Id, string Name, int Owned, int Issues, string Missing);
}
