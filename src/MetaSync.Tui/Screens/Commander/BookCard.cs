using MetaSync.Catalog.Showing;
using MetaSync.Core;
using MetaSync.Core.Editing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;
using Terminal.Gui.Views;
using BookField = MetaSync.Core.Metadata.Field;
using Line = MetaSync.Tui.Widgets.Line;

namespace MetaSync.Tui.Screens.Commander;

/// <summary>
/// A book's main fields as a form. Only those that the user changes become edits. What the books of a series share can
/// be copied from one card as a template, and pasted into the next.
/// </summary>
internal sealed class BookCard : Overlay
{
    private const int LabelWidth = 14;

    private static readonly BookField[] Own = [BookField.Title, BookField.Volume, BookField.Number];
    private static readonly BookField[] Shared =
    [
        BookField.Series,
        BookField.Writer,
        BookField.Category,
        BookField.Language,
        BookField.Tag,
        BookField.Publisher,
        BookField.Date,
    ];

    private readonly OrderedDictionary<BookField, TextField> _boxes = [];
    private readonly List<TextField> _order = [];
    private readonly TextField? _file;
    private readonly BookMetadata _before;
    private readonly Action<string, IReadOnlyList<Assignment>> _saved;

    private BookCard(
        Desk desk,
        string title,
        string? file,
        BookMetadata before,
        Action<string, IReadOnlyList<Assignment>> saved
    )
        : base(desk, title)
    {
        (_before, _saved) = (before, saved);
        _file = file is null ? null : Box(desk.Texts[Word.ColumnFile], file);
        foreach (var field in Own.Concat(Shared))
        {
            _boxes[field] = Box(desk.Texts.Of(field), Before(field));
        }

        Centre(76, _order.Count + 2);
        Field = file is "" ? _file! : _boxes[BookField.Title];
    }

    protected override TextField Field { get; }

    public static BookCard New(Desk desk, string file, Action<string, IReadOnlyList<Assignment>> saved) =>
        new(desk, desk.Texts[Word.NewBook], file, BookMetadata.Empty, saved);

    public static void Edit(Desk desk, long book) =>
        desk.Jobs.Load(
            typeof(BookCard),
            store => new Shelf(store).Find(book) ?? throw Catalog.Matching.Decisions.NoSuchBook(),
            found =>
                desk.Show(
                    new BookCard(desk, found.Row.Label(), null, found.Metadata.Shown, (_, edits) =>
                        new BookActions(desk).Edit(Query.OfBooks([book]), edits)
                    )
                )
        );

    public override IReadOnlyList<(string Key, Word Name, Action Run)> Keys() =>
        [
            ("Tab", Word.NextField, () => Step(1)),
            ("Ctrl+C", Word.CopyTemplate, Copy),
            ("Ctrl+V", Word.PasteTemplate, Paste),
            .. base.Keys(),
        ];

    protected override Action? ActionOf(string key) =>
        key switch
        {
            "Tab" or "CursorDown" => () => Step(1),
            "Shift+Tab" or "CursorUp" => () => Step(-1),
            "Ctrl+C" => Copy,
            "Ctrl+V" => Paste,
            "Ctrl+O" => () => _file?.SetFocus(),
            "Ctrl+A" => () => _boxes[BookField.Writer].SetFocus(),
            "Ctrl+K" => () => _boxes[BookField.Category].SetFocus(),
            "Ctrl+T" => () => _boxes[BookField.Tag].SetFocus(),
            "Ctrl+L" => () => _boxes[BookField.Language].SetFocus(),
            _ => null,
        };

    protected override void Accept()
    {
        List<Assignment> edits =
        [
            .. _boxes
                .Where(box => box.Value.Text != Before(box.Key))
                .Select(box => Assignment.Parse($"{box.Key.Name()}={box.Value.Text}")!),
        ];
        var file =
            _file is null ? ""
            : _file.Text.Trim() is "" ? throw new UsageException(Desk.Texts[Word.WhichFile])
            : TypedPath.Full(_file.Text);
        Close();
        _saved(file, edits);
    }

    private string Before(BookField field) => new Span(string.Join(", ", _before.List(field))).Text;

    private TextField Box(string label, string text)
    {
        var box = new TextField
        {
            X = LabelWidth + 1,
            Y = _order.Count,
            Width = Dim.Fill(1),
            Text = text,
        };
        Add(
            new TextBlock(Desk, () => [Line.Of(label, Ink.Dim)])
            {
                X = 1,
                Y = _order.Count,
                Width = LabelWidth,
                Height = 1,
            },
            box
        );
        _order.Add(box);
        return box;
    }

    private void Step(int step) =>
        _order[(_order.FindIndex(box => box.HasFocus) + step + _order.Count) % _order.Count].SetFocus();

    private void Copy()
    {
        Desk.Template = Shared.ToDictionary(field => field, field => _boxes[field].Text);
        Desk.Say(Word.TemplateCopied);
    }

    private void Paste()
    {
        foreach (var (field, text) in Desk.Template.Where(each => each.Value is not ""))
        {
            _boxes[field].Text = text;
        }
    }
}
