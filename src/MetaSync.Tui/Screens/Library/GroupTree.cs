using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Screens.Library;

/// <summary>The library by groups. A group opens into its series, and a folder into its folders.</summary>
internal sealed class GroupTree
{
    private static readonly Node Everything = new("", 0, new(null, 0, Query.All), CanOpen: false);

    private readonly Desk _desk;
    private readonly HashSet<string> _open = [];

    public GroupTree(Desk desk)
    {
        _desk = desk;
        Grid = new(desk, () => desk.Texts.Of(desk.Preferences.Grouping), () => "", Columns([]))
        {
            KeyOf = node => node.Key,
        };
        Grid.Show([Everything]);
    }

    public Grid<Node> Grid { get; }

    public Query Query => Grid.Current?.Group.Query ?? Query.All;

    public void Refresh()
    {
        var (grouping, open) = (_desk.Preferences.Grouping, _open.ToHashSet());
        _desk.Jobs.Load(
            this,
            store => Nodes(store, grouping, open, Everything).Prepend(Everything).ToList(),
            nodes =>
            {
                Grid.Use(Columns(nodes));
                Grid.Show(nodes);
            }
        );
    }

    /// <returns>False where the cursor is on a group that has no others in it.</returns>
    public bool Toggle()
    {
        if (Grid.Current is not { CanOpen: true } node)
        {
            return false;
        }

        if (!_open.Remove(node.Key))
        {
            _open.Add(node.Key);
        }

        Refresh();
        return true;
    }

    public void GroupBy(Grouping grouping)
    {
        _open.Clear();
        _desk.Prefer(_desk.Preferences with { Grouping = grouping });
        Grid.Show([Everything], 0);
        Refresh();
    }

    private static IEnumerable<Node> Nodes(CatalogStore store, Grouping grouping, HashSet<string> open, Node parent)
    {
        var level = parent == Everything || grouping is Grouping.Folder ? grouping : Grouping.Series;
        return new BookGroups(store)
            .Of(level, parent == Everything ? null : parent.Group)
            .Select(group => new Node(
                $"{parent.Key}\n{group.Folder ?? group.Label}",
                parent.Depth + 1,
                group,
                CanOpen: level is not Grouping.Series
            ))
            .SelectMany(node => (open.Contains(node.Key) ? Nodes(store, grouping, open, node) : []).Prepend(node));
    }

    /// <summary>The counts take no more of a narrow pane than they need.</summary>
    private Column<Node>[] Columns(List<Node> nodes) =>
        [
            new(Word.Blank, -1, node => node == Everything ? _desk.Texts[Word.AllBooks] : Label(node)),
            new(
                Word.Blank,
                _desk.Texts.Number(nodes.Max(node => (int?)node.Group.Books) ?? 0).Length,
                node => node == Everything ? null : node.Group.Books,
                IsFigure: true
            ),
        ];

    private string Label(Node node)
    {
        var sign =
            !node.CanOpen ? ' '
            : _open.Contains(node.Key) ? '▾'
            : '▸';
        return $"{new string(' ', node.Depth - 1)}{sign} {node.Group.Label ?? _desk.Texts[Word.NoValue]}";
    }

    internal sealed record Node(string Key, int Depth, BookGroup Group, bool CanOpen);
}
