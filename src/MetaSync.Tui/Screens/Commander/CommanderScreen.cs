using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Organizing;
using MetaSync.Catalog.Roots;
using MetaSync.Core;
using MetaSync.Core.Editing;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Commander;

/// <summary>The disk beside the library, with the keys of an orthodox file manager.</summary>
internal sealed class CommanderScreen : Screen
{
    private readonly Panel _disk;
    private readonly Panel _library;
    private readonly BookActions _actions;

    public CommanderScreen(Desk desk)
        : base(desk)
    {
        _disk = new(desk, Word.Files, Word.FolderIsEmpty, new DiskPlace(desk.Settings.Folder));
        _library = new(desk, Word.Library, Word.CommanderIsEmpty, LibraryPlace.Top);
        _actions = new(desk);
        Put(_disk.Grid, 0, 0, Dim.Percent(50), Dim.Fill());
        PutRightOf(_disk.Grid, _library.Grid);
    }

    private Panel Panel => Active == _disk.Grid ? _disk : _library;

    public override IEnumerable<Offer> Offers() =>
        [
            new(Verb.NextPane, Word.OtherPanel, () => Focus(Panel == _disk ? _library.Grid : _disk.Grid)),
            new(Verb.Choose, Word.OpenGroup, () => On(Open), IsOnScreen: false),
            .. Panel.Place.Parent is { } parent
                ? [new Offer(Verb.Back, Word.Up, () => Panel.Go(parent))]
                : Array.Empty<Offer>(),
            new(Verb.Open, Word.OpenFile, () => On(Open)),
            .. Panel == _disk ? OfDisk() : OfLibrary(),
        ];

    public override void Refresh()
    {
        _disk.Refresh();
        _library.Refresh();
    }

    private Offer[] OfDisk() =>
        [
            new(Verb.Copy, Word.CopyIn, () => On(entry => Take(entry.Path!, move: false))),
            new(Verb.Move, Word.MoveIn, () => On(entry => Take(entry.Path!, move: true))),
            new(Verb.NewFolder, Word.NewFolder, () => Desk.Ask(Word.NewFolder, Word.Blank, MakeFolder)),
            new(Verb.Paste, Word.GoToFolder, () =>
                Desk.Ask(Word.GoToFolder, Word.FolderHint, typed =>
                    _disk.Go(new DiskPlace(Path.TrimEndingDirectorySeparator(TypedPath.Full(typed))))
                )
            ),
        ];

    private Offer[] OfLibrary() =>
        [
            new(Verb.Card, Word.Card, () => On(EditCard)),
            new(Verb.NewBook, Word.NewBook, () =>
                Take(_disk.Grid.Current is { Inside: null, Path: { } file } ? file : "", move: false)
            ),
            new(Verb.Remove, Word.Remove, () =>
                On(entry =>
                    _actions.Propose(
                        Word.Remove,
                        job => new Trash(job.Store).PlanRemoval(entry.Books!),
                        () => Desk.Go<CommanderScreen>()
                    )
                )
            ),
            new(Verb.Find, Word.Search, Find),
            new(Verb.Search, Word.Search, Find, IsOnScreen: false),
        ];

    private void On(Action<Entry> act) => Panel.Grid.WithCurrent(act);

    private void EditCard(Entry entry) =>
        BookCard.Edit(Desk, entry.Book ?? throw new UsageException(T[Word.NothingChosen]));

    private void Open(Entry entry)
    {
        if (entry.Inside is { } folder)
        {
            Panel.Go(folder);
        }
        else
        {
            _actions.Open(entry.Path!);
        }
    }

    private void Find() =>
        Desk.Ask(Word.Search, Word.FilterHint, text => _library.Go(LibraryPlace.Found(text, _library.Place)));

    private void MakeFolder(string name)
    {
        var folder = Path.Combine(_disk.Place.Title, name.Trim());
        Desk.Jobs.Do(Word.NewFolder, _ => Directory.CreateDirectory(folder));
    }

    /// <summary>A card first, then the root if there are several, and then the plan.</summary>
    private void Take(string path, bool move) =>
        Desk.Show(BookCard.New(Desk, path, (file, edits) => ChooseRoot(root => Import(file, root, move, edits))));

    private void ChooseRoot(Action<string?> chosen) =>
        Desk.Jobs.Load(
            this,
            store => new RootList(store).Writable(),
            roots =>
            {
                if (roots.Count > 1)
                {
                    Desk.Choose(T[Word.WhichRoot], roots.Select(root => new MenuEntry(root, () => chosen(root))));
                }
                else
                {
                    chosen(roots is [var only] ? only : null);
                }
            }
        );

    private void Import(string file, string? root, bool move, IReadOnlyList<Assignment> edits) =>
        _actions.Propose(
            move ? Word.MoveIn : Word.CopyIn,
            job => new Organizer(job.Store, Desk.Settings.Template()).PlanImport([file], root, move, edits),
            () => Desk.Go<CommanderScreen>()
        );
}
