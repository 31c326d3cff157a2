using MetaSync.Tui.Screens;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Frame;

/// <summary>The strips around a screen: its tabs and sections above, and the status and keys below.</summary>
/// <param name="go">Opens the screen of a type, when its name is clicked.</param>
internal sealed class Bars(Desk desk, Action<Type> go)
{
    private const int MostStatusRows = 4;

    public Strip Top { get; } = new(desk);

    public Strip Sections { get; } = new(desk) { Y = 1 };

    public Strip Status { get; } = new(desk);

    public Strip Keys { get; } = new(desk);

    private Texts T => desk.Texts;

    /// <param name="alwaysLast">How many of the last are shown even where others do not fit.</param>
    public void ShowKeys(IEnumerable<(string Key, Word Name, Action Run)> keys, int alwaysLast) =>
        Keys.Show(
            keys.Select(key => new StripItem(
                [new($" {key.Key}", Ink.Accent), new($" {T[key.Name]} ", Ink.Dim)],
                key.Run
            )),
            alwaysLast: alwaysLast
        );

    /// <summary>Where the names would not fit, the spaces around them go first.</summary>
    public void ShowTabs(Tab[] tabs, Tab current, int width)
    {
        var spare = width - tabs.Sum(tab => $" 1 {T[tab.Name]}".Length);
        var (inner, after) = (spare < 0 ? "" : " ", spare < tabs.Length ? "" : " ");
        Top.Show(
            tabs.Select(
                (tab, index) =>
                    new StripItem(
                        [
                            new($"{(index == 0 ? inner : " ")}{index + 1}", tab == current ? Ink.Cursor : Ink.Accent),
                            new($"{inner}{T[tab.Name]}{after}", tab == current ? Ink.Cursor : Ink.Plain),
                        ],
                        () => go(tab.Current.Type)
                    )
            )
        );
        Sections.Show(
            current.Sections.Select(section => new StripItem(
                [new(" "), new($" {T[section.Name]} ", section == current.Current ? Ink.Resting : Ink.Dim)],
                () => go(section.Type)
            ))
        );
    }

    /// <summary>An error's advice comes last, so a long message takes more rows.</summary>
    /// <returns>How many it takes.</returns>
    public int ShowStatus(int width)
    {
        var rows = new Widgets.Line(new(" "), desk.Message ?? Running().Fit(Math.Max(1, width - 2)))
            .Wrap(width - 1)
            .Take(MostStatusRows)
            .ToList();
        Status.Show(
            rows.Select(row => new StripItem(
                [.. row, new(new(' ', Math.Max(0, width - 1 - row.Sum(span => span.Width))))],
                () => go(typeof(ActivityScreen))
            ))
        );
        return rows.Count;
    }

    private Span Running() =>
        desk.Jobs.All.FirstOrDefault(job => job.IsRunning) is { } job
            ? new($"⟳ {T[job.Name]}  {job.Describe(desk)}", Ink.Warning)
            : new("");
}
