using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Lists;
using MetaSync.Core;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Reading;

internal sealed class ListsScreen : SlotScreen
{
    private readonly Grid<Sequence> _lists;
    private readonly Grid<Slot> _entries;

    public ListsScreen(Desk desk)
        : base(desk)
    {
        _lists = new(
            desk,
            () => T[Word.Lists],
            () => T[Word.NoLists],
            new(Word.ColumnList, -1, list => list.Name),
            new(Word.ColumnRead, 9, list => $"{list.Read}/{list.Slots.Count}", IsFigure: true)
        )
        {
            KeyOf = list => list.ListId,
        };
        _entries = Slots(() => _lists.Current?.Name ?? "", Word.Blank);
        Put(_lists, 0, 0, Dim.Percent(40), Dim.Fill());
        PutRightOf(_lists, _entries);
        _lists.Moved += () => _entries.Show(_lists.Current?.Slots ?? [], 0);
    }

    protected override Slot? Current => Active == _entries ? _entries.Current : null;

    public override IEnumerable<Offer> Offers() =>
        [
            .. base.Offers(),
            new(Verb.Paste, Word.ImportList, () => Desk.Ask(Word.ImportList, Word.ListHint, Import)),
            .. _lists.Current is not { } list ? []
            : Active == _entries ? [new(Verb.Back, Word.Back, () => Focus(_lists))]
            : new Offer[]
            {
                new(Verb.Choose, Word.OpenGroup, () => Focus(_entries)),
                new(Verb.Remove, Word.ForgetList, () =>
                    Desk.Confirm(list.Name, Word.ForgetList, () =>
                        Desk.Jobs.Do(Word.ForgetList, job => new ListShelf(job.Store).Remove($"{list.ListId}"))
                    )
                ),
            },
        ];

    public override void Refresh() =>
        Desk.Jobs.Load(
            this,
            store => new ListShelf(store).All(),
            lists =>
            {
                _lists.Show(lists);
                _entries.Show(_lists.Current?.Slots ?? []);
            }
        );

    private void Import(string typed) => Desk.Jobs.Run(Word.ImportList, async job =>
        {
            var from = Core.Lists.ListId.From(typed) is null ? TypedPath.Full(typed) : typed;
            try
            {
                await new ListImporter(job.Store, job.Services.Sources).ImportAsync(from, job.Token);
            }
            catch (Formats.BadFileException bad)
            {
                throw new UsageException($"{from}: {bad.Message}.", bad);
            }
        });
}
