using MetaSync.Tui.Wording;
using Terminal.Gui.Input;

namespace MetaSync.Tui.Frame;

/// <summary>What a key means. It means that on every screen that has it.</summary>
internal enum Verb
{
    /// <summary>An action that is only in the palette.</summary>
    None,
    Choose,
    Back,
    Mark,
    MarkAll,
    Search,
    Edit,
    Read,
    Unread,
    Rate,
    Write,
    Organize,
    Group,
    Sort,
    Columns,
    Paste,
    Split,
    PutOff,
    Ignore,
    Yes,
    No,
    Follow,
    Mirror,
    Cancel,
    Open,
    Card,
    NewBook,
    Copy,
    Move,
    NewFolder,
    Remove,
    Find,
    Undo,
    Sync,
    Theme,
    Language,
    NextPane,
    NextSection,
    PreviousSection,
    Palette,
    Help,
    Quit,
}

/// <summary>Something that the user can do now.</summary>
/// <param name="IsOnScreen">False for one that only <c>?</c> and the palette list.</param>
internal sealed record Offer(Verb Verb, Word Name, Action Run, bool IsOnScreen = true);

/// <summary>The one table of keys.</summary>
internal static class Keymap
{
    private const string OnLatin = "qwertyuiop[]asdfghjklzxcvbnmQWERTYUIOPASDFGHJKLZXCVBNM";
    private const string OnRussian = "йцукенгшщзхъфывапролдячсмитьЙЦУКЕНГШЩЗФЫВАПРОЛДЯЧСМИТЬ";

    /// <summary>The first key of each is the one that is shown.</summary>
    private static readonly Dictionary<Verb, string[]> Keys = new()
    {
        [Verb.Choose] = ["Enter"],
        [Verb.Back] = ["Esc"],
        [Verb.Mark] = ["Space"],
        [Verb.MarkAll] = ["a"],
        [Verb.Search] = ["/"],
        [Verb.Edit] = ["e"],
        [Verb.Read] = ["r"],
        [Verb.Unread] = ["R"],
        [Verb.Rate] = ["*"],
        [Verb.Write] = ["w"],
        [Verb.Organize] = ["o"],
        [Verb.Group] = ["b"],
        [Verb.Sort] = ["s"],
        [Verb.Columns] = ["c"],
        [Verb.Paste] = ["p"],
        [Verb.Split] = ["v"],
        [Verb.PutOff] = ["z"],
        [Verb.Ignore] = ["i"],
        [Verb.Yes] = ["y"],
        [Verb.No] = ["n"],
        [Verb.Follow] = ["f"],
        [Verb.Mirror] = ["m"],
        [Verb.Cancel] = ["x"],
        [Verb.Open] = ["F2"],
        [Verb.Card] = ["F3"],
        [Verb.NewBook] = ["F4"],
        [Verb.Copy] = ["F5"],
        [Verb.Move] = ["F6"],
        [Verb.NewFolder] = ["F7"],
        [Verb.Remove] = ["F8", "Delete"],
        [Verb.Find] = ["Ctrl+F"],
        [Verb.Undo] = ["u"],
        [Verb.Sync] = ["S"],
        [Verb.Theme] = ["T"],
        [Verb.Language] = ["L"],
        [Verb.NextPane] = ["Tab"],
        [Verb.NextSection] = ["]"],
        [Verb.PreviousSection] = ["["],
        [Verb.Palette] = [":", "Ctrl+P"],
        [Verb.Help] = ["?", "F1"],
        [Verb.Quit] = ["q", "Ctrl+C", "Ctrl+Q"],
    };

    public static string Label(Verb verb) => Keys.GetValueOrDefault(verb)?[0] ?? "";

    public static Verb? Find(string name) =>
        Keys.Where(keys => keys.Value.Contains(name)).Select(Verb? (keys) => keys.Key).FirstOrDefault();

    /// <summary>A letter on a Russian keyboard counts as the Latin one on the same key.</summary>
    public static string NameOf(Key key) =>
        key.IsCtrl || key.IsAlt || key.AsRune is not { Value: > ' ' and <= char.MaxValue } letter ? key.ToString()
        : OnRussian.IndexOf((char)letter.Value, StringComparison.Ordinal) is >= 0 and var place ? $"{OnLatin[place]}"
        : letter.ToString();

    /// <summary>How many rows a key moves the cursor by; null for any other key.</summary>
    public static int? Step(string name, int page) =>
        name switch
        {
            "j" or "CursorDown" => 1,
            "k" or "CursorUp" => -1,
            "PageDown" or "Ctrl+D" => page,
            "PageUp" or "Ctrl+U" => -page,
            "G" or "End" => int.MaxValue,
            "g" or "Home" => -int.MaxValue,
            _ => null,
        };
}
