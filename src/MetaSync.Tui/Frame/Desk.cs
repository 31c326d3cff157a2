using System.Globalization;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using MetaSync.Tui.Work;

namespace MetaSync.Tui.Frame;

/// <summary>What every screen shares: the words, the look, the jobs, and the ways to ask and tell the user.</summary>
internal sealed class Desk : IDisposable
{
    public Desk(ITuiHost host)
    {
        Host = host;
        Jobs = new(host, Say, new ChallengeDialog(this));
        Preferences = Preferences.Load(host.Settings.Preferences);
        (Texts, Theme) = Look();
    }

    /// <summary>The words or the theme are others now.</summary>
    public event Action? Restyled;

    public event Action<Overlay>? OverlayWanted;

    public event Action<Type, Action<Screen>?>? ScreenWanted;

    public ITuiHost Host { get; }

    public TuiSettings Settings => Host.Settings;

    public Jobs Jobs { get; }

    public Preferences Preferences { get; private set; }

    public Texts Texts { get; private set; }

    public Theme Theme { get; private set; }

    public Language Language =>
        Preferences.Language
        ?? (Settings.Culture.TwoLetterISOLanguageName is "ru" ? Language.Russian : Language.English);

    /// <summary>How often the user has gone to another screen.</summary>
    public int Moves { get; set; }

    public Func<Type, Screen> Screens { private get; set; } = _ => throw new InvalidOperationException();

    /// <summary>What was last said. The next key clears it.</summary>
    public Span? Message { get; set; }

    /// <summary>What was last copied from a book's card.</summary>
    public IReadOnlyDictionary<Core.Metadata.Field, string> Template { get; set; } =
        new Dictionary<Core.Metadata.Field, string>();

    public void Prefer(Preferences preferences)
    {
        Preferences = preferences;
        (Texts, Theme) = Look();
        Restyled?.Invoke();
        Jobs.Load(this, _ => preferences.Save(Settings.Preferences));
    }

    public void Say(string text, Ink ink = Ink.Good) => Message = new(text, ink);

    public void Say(Word word, params object?[] values) => Say(Texts[word, values]);

    public void Show(Overlay overlay) => OverlayWanted?.Invoke(overlay);

    public void Ask(Word question, Word hint, Action<string> answered, string text = "") =>
        Show(new Prompt(this, Texts[question], Texts[hint], text, answered));

    public void Choose(string title, IEnumerable<MenuEntry> items) => Show(new Menu(this, title, [.. items]));

    /// <summary>For what cannot be undone. The cursor begins on the way out.</summary>
    public void Confirm(string question, Word yes, Action then) =>
        Show(new Menu(this, Texts[yes], [new(Texts[Word.NotNow], () => { }), new(Texts[yes], then)], question));

    public T ScreenOf<T>()
        where T : Screen => (T)Screens(typeof(T));

    public void Go<T>(Action<T>? then = null)
        where T : Screen => ScreenWanted?.Invoke(typeof(T), screen => then?.Invoke((T)screen));

    /// <summary>Local time, with the day unless it is today.</summary>
    public string Time(DateTimeOffset time)
    {
        var local = TimeZoneInfo.ConvertTime(time, Settings.Clock.LocalTimeZone);
        return local.ToString(
            local.Date == Settings.Clock.GetLocalNow().Date ? "HH:mm" : "yyyy-MM-dd HH:mm",
            CultureInfo.InvariantCulture
        );
    }

    public string Day(DateTimeOffset? time) =>
        time is { } at
            ? TimeZoneInfo
                .ConvertTime(at, Settings.Clock.LocalTimeZone)
                .ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : "";

    public void Dispose() => Jobs.Dispose();

    private (Texts, Theme) Look() => (new(Language), new(Preferences.IsLight, Settings.HasColour));
}
