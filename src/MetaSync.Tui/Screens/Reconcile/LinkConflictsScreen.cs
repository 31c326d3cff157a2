using MetaSync.Catalog.Linking;
using MetaSync.Core.Linking;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Reconcile;

/// <summary>Ids that links cannot tell apart, with the links that lead there. The user says which are true.</summary>
internal sealed class LinkConflictsScreen : Screen
{
    private readonly Grid<LinkConflict> _conflicts;
    private readonly Grid<Link> _links;

    public LinkConflictsScreen(Desk desk)
        : base(desk)
    {
        _conflicts = new(
            desk,
            () => T[Word.LinkConflicts],
            () => T[Word.NoLinkConflict],
            new Column<LinkConflict>(Word.Blank, -1, conflict => string.Join("  ≠  ", conflict.Ids))
        );
        _links = new(
            desk,
            () => T[Word.Links],
            () => "",
            new(Word.ColumnLink, -2, link => $"{link.From} = {link.To}"),
            new(Word.Evidence, -3, link => link.Reason)
        );
        Put(_conflicts, 0, 0, Dim.Fill(), Dim.Percent(50));
        Put(_links, 0, Pos.Bottom(_conflicts), Dim.Fill(), Dim.Fill());
        _conflicts.Moved += () => _links.Show(_conflicts.Current?.Links ?? [], 0);
    }

    public override IEnumerable<Offer> Offers() =>
        _links.Current is not { } link ? []
        : Active == _conflicts ? [new(Verb.Choose, Word.Links, () => Focus(_links))]
        :
        [
            new(Verb.Yes, Word.SameThing, () =>
                new BookActions(Desk).Decide(Word.SameThing, job =>
                    new LinkDecisions(job.Store).PlanLink([link.From, link.To])
                )
            ),
            new(Verb.No, Word.NotTheSame, () =>
                new BookActions(Desk).Decide(Word.NotTheSame, job =>
                    new LinkDecisions(job.Store).PlanUnlink(link.From, link.To)
                )
            ),
            new(Verb.Back, Word.Back, () => Focus(_conflicts)),
        ];

    public override void Refresh() =>
        Desk.Jobs.Load(
            this,
            store => new LinkDecisions(store).Conflicts(),
            conflicts =>
            {
                _conflicts.Show(conflicts);
                _links.Show(_conflicts.Current?.Links ?? []);
            }
        );
}
