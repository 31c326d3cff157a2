using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Querying;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Changes;

/// <summary>
/// The pending plan by series and file, with each file's changes as a diff. Parts of it can be switched off.
/// </summary>
internal sealed class PlanScreen : Screen
{
    private readonly HashSet<PlanItem> _off = new(ReferenceEqualityComparer.Instance);
    private readonly Grid<Part> _parts;
    private readonly TextPane _diff;
    private ChangePlan? _plan;
    private Action? _applied;

    public PlanScreen(Desk desk)
        : base(desk)
    {
        _parts = new(desk, Heading, () => T[Word.NoPlan], new Column<Part>(Word.Blank, -1, Label, KeepsEnd: true))
        {
            InkOf = InkOf,
        };
        _diff = new(desk, () => T[Word.Diff], Diff);
        Put(_parts, 0, 0, Dim.Percent(45), Dim.Fill());
        PutRightOf(_parts, _diff);
        _parts.Moved += () => _diff.Show(fromTop: true);
        _parts.Show([]);
    }

    private IEnumerable<PlanItem> On => _plan?.Items.Where(IsOn) ?? [];

    /// <summary>
    /// The way to show a plan that is being made. If the user has gone elsewhere by then, it waits here: their next
    /// key was not meant for it.
    /// </summary>
    public static Action<ChangePlan, Action?> Later(Desk desk)
    {
        var moves = desk.Moves;
        return (plan, applied) =>
        {
            desk.ScreenOf<PlanScreen>().Propose(plan, applied);
            if (desk.Moves == moves)
            {
                desk.Go<PlanScreen>();
            }
            else
            {
                desk.Say(Word.PlanIsReady, plan.Command);
            }
        };
    }

    private void Propose(ChangePlan? plan, Action? applied = null)
    {
        (_plan, _applied) = (plan, applied);
        _off.Clear();
        _parts.Show(
            [
                .. (plan?.Items ?? [])
                    .GroupBy(item => item.Series)
                    .OrderBy(series => series.Key, StringComparer.OrdinalIgnoreCase)
                    .SelectMany(series =>
                        series
                            .Select(item => new Part([item], IsSeries: false))
                            .Prepend(new([.. series], IsSeries: true))
                    ),
            ],
            0
        );
        _diff.Show(fromTop: true);
        Focus(_parts);
    }

    public override IEnumerable<Offer> Offers() =>
        _plan is null
            ?
            [
                new(Verb.Write, Word.WriteAll, () => new BookActions(Desk).Write(Query.All)),
                new(Verb.Organize, Word.OrganizeAll, () => new BookActions(Desk).Organize(Query.All)),
            ]
            :
            [
                new(Verb.Yes, Word.Apply, Apply),
                new(Verb.Mark, Word.Switch, () => Switch(_parts.Current?.Items ?? [])),
                new(Verb.MarkAll, Word.SwitchAll, () => Switch(_plan.Items)),
                new(Verb.Back, Word.Discard, () => Propose(null)),
            ];

    /// <summary>A plan is of its moment. A file that has changed since is refused when it is applied.</summary>
    public override void Refresh() { }

    private bool IsOn(PlanItem item) => item.Outlook is Outlook.WillChange && !_off.Contains(item);

    private string Heading() =>
        _plan is null ? T[Word.Plan] : $"{_plan.Command} · {T[Word.SoManyOf, On.Count(), _plan.Items.Count]}";

    private string Label(Part part)
    {
        var box = part.Items.Count(IsOn) switch
        {
            _ when part.Items.All(item => item.Outlook is not Outlook.WillChange) => " ! ",
            0 => "[ ]",
            var on => on == part.Items.Count ? "[x]" : "[-]",
        };
        return part.IsSeries
            ? $"{box} {part.Items[0].Series ?? T[Word.NoValue]}"
            : $"  {box} {Path.GetFileName(part.Items[0].Path)}";
    }

    private Ink InkOf(Part part) =>
        part switch
        {
            { IsSeries: true } => Ink.Heading,
            { Items: [{ Outlook: Outlook.Failed }] } => Ink.Bad,
            _ => IsOn(part.Items[0]) ? Ink.Plain : Ink.Dim,
        };

    private IEnumerable<Line> Diff() =>
        [
            .. (_plan?.Warnings ?? []).SelectMany(warning => new[] { Line.Of(warning, Ink.Warning), Line.Empty }),
            .. (_parts.Current?.Items ?? []).SelectMany(Lines),
        ];

    private IEnumerable<Line> Lines(PlanItem item)
    {
        yield return new(
            new(""),
            new(Path.GetFileName(item.Path), Ink.Heading),
            new(item.Outlook is Outlook.WillChange ? $" {T.Of(item.Kind)}" : "", Ink.Dim)
        );
        if (item.Note is { } note)
        {
            yield return Line.Of(note, item.Outlook is Outlook.Failed ? Ink.Bad : Ink.Warning);
        }

        if (item.Kind is not ChangeKind.Remove && item.Route() is var (from, to))
        {
            yield return Side(item.Kind is ChangeKind.Move ? '−' : ' ', "", from);
            yield return Side('+', "", to);
        }

        foreach (var (field, before, after) in item.Fields)
        {
            foreach (var (sign, values) in new[] { ('−', before), ('+', after) }.Where(side => side.Item2.Count > 0))
            {
                yield return Side(sign, BookPane.Label(T.Of(field)).Text, string.Join(", ", values));
            }
        }

        yield return Line.Empty;
    }

    private static Line Side(char sign, string label, string text)
    {
        var ink =
            sign is '+' ? Ink.Good
            : sign is '−' ? Ink.Bad
            : Ink.Plain;
        return new(new($"{sign} {label}", ink), new Span(text, ink));
    }

    private void Switch(IReadOnlyList<PlanItem> items)
    {
        Action<IEnumerable<PlanItem>> change = items.Any(IsOn) ? _off.UnionWith : _off.ExceptWith;
        change(items);
        _parts.Step(0);
    }

    private void Apply()
    {
        var (plan, applied) = (_plan! with { Items = [.. On] }, _applied);
        Propose(null);
        Desk.Jobs.Run(
            Word.Apply,
            job => job.ApplyAsync(plan),
            report =>
            {
                Desk.Say(
                    T[
                        report.Failed > 0 ? Word.AppliedInPart
                        : plan.IsUndo ? Word.AppliedUndo
                        : Word.Applied,
                        report.Changed,
                        report.Failed
                    ],
                    report.Failed > 0 ? Ink.Warning : Ink.Good
                );
                applied?.Invoke();
            }
        );
    }

    private sealed record Part(IReadOnlyList<PlanItem> Items, bool IsSeries);
}
