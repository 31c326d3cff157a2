using System.Text.RegularExpressions;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Converting;
using MetaSync.Catalog.Editing;
using MetaSync.Catalog.Organizing;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Writing;
using MetaSync.Core;
using MetaSync.Core.Editing;
using MetaSync.Core.Querying;
using MetaSync.Core.Reading;
using MetaSync.Formats.Making;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Screens.Changes;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using MetaSync.Tui.Work;

namespace MetaSync.Tui.Screens;

/// <summary>What can be done to books, from whichever screen shows them.</summary>
internal sealed partial class BookActions(Desk desk)
{
    private Texts T => desk.Texts;

    /// <param name="chosen">What the cursor or the marks are on at the time; null for nothing.</param>
    public IEnumerable<Offer> OfReading(Func<Selection?> chosen) =>
        [
            new(Verb.Read, Word.MarkRead, With(chosen, what => Read(what, ReadDate.Today(desk.Settings.Clock)))),
            new(Verb.Rate, Word.Rate, With(chosen, Rate)),
            new(
                Verb.Unread,
                Word.MarkUnread,
                With(chosen, what =>
                    Record(Word.MarkUnread, reader => reader.Unread(what), count => desk.Say(Word.MarkedUnread, count))
                ),
                IsOnScreen: false
            ),
            new(
                Verb.None,
                Word.MarkReadOn,
                With(chosen, what =>
                    desk.Ask(Word.MarkReadOn, Word.DateHint, typed =>
                        Read(what, ReadDate.Parse(typed, desk.Settings.Culture, desk.Settings.Clock))
                    )
                )
            ),
        ];

    public IEnumerable<Offer> OfFiles(Func<Query?> chosen) =>
        [
            new(
                Verb.Edit,
                Word.Edit,
                With(chosen, books => desk.Ask(Word.Edit, Word.EditHint, typed => Edit(books, Assignments(typed))))
            ),
            new(Verb.Write, Word.Write, With(chosen, Write)),
            new(Verb.Organize, Word.Organize, With(chosen, Organize)),
            new(
                Verb.Remove,
                Word.Remove,
                With(chosen, books => Propose(Word.Remove, job => new Trash(job.Store).PlanRemoval(books))),
                IsOnScreen: false
            ),
            new(Verb.None, Word.Convert, With(chosen, Convert)),
            new(Verb.None, Word.SendToReader, With(chosen, Send)),
        ];

    public void Write(Query books) =>
        Propose(Word.Write, job =>
            new WritePlanner(job.Store, desk.Settings.Writing, desk.Settings.Clock).Plan(books, job.Token)
        );

    public void Organize(Query books) =>
        Propose(Word.Organize, job => new Organizer(job.Store, desk.Settings.Template()).Plan(books));

    public void Edit(Query books, IReadOnlyList<Assignment> assignments) =>
        Decide(Word.Edit, job => job.PlanAsync(_ => new Editor(job.Store).PlanEdit(books, assignments)));

    public void Open(string path) => desk.Jobs.Load(path, _ => desk.Host.Open(path));

    /// <summary>Applies a plan that touches no file. It needs no preview, since <c>u</c> takes it back.</summary>
    public void Decide(Word name, Func<JobContext, ChangePlan> plan) => Decide(name, job => Task.FromResult(plan(job)));

    private void Decide(Word name, Func<JobContext, Task<ChangePlan>> plan) =>
        desk.Jobs.Decisions.Make(
            name,
            async job => await job.ApplyAsync(await plan(job)),
            report => desk.Say(report.Changed == 0 ? Word.NothingChanged : Word.Decided, report.Changed)
        );

    /// <summary>Shows a plan for files.</summary>
    /// <param name="applied">Follows if the user applies it.</param>
    public void Propose(Word name, Func<JobContext, ChangePlan> plan, Action? applied = null)
    {
        var propose = PlanScreen.Later(desk);
        desk.Jobs.Run(
            name,
            async job => job.Warned(await job.PlanAsync(plan)),
            made =>
            {
                if (made.Items.Count == 0)
                {
                    desk.Say(Word.NothingChanged);
                }
                else
                {
                    propose(made, applied);
                }
            }
        );
    }

    private void Convert(Query books) =>
        desk.Choose(
            T[Word.WhichFormat],
            ConvertOptions.Formats.Select(format => new MenuEntry(format.Word(), () =>
                Propose(Word.Convert, job =>
                    new Converter(job.Store, new(format), desk.Settings.Writing, desk.Settings.Press).Plan(books)
                )
            ))
        );

    private void Send(Query books) =>
        Propose(Word.SendToReader, job =>
            new Sender(
                job.Store,
                MountedDevice.Choose(desk.Settings.Devices, null, null),
                desk.Settings.Writing,
                desk.Settings.Press
            ).Plan(books)
        );

    /// <summary>A semicolon parts two only where a field's name follows, so that a value needs no quotes.</summary>
    private List<Assignment> Assignments(string typed) =>
        [
            .. BetweenAssignments()
                .Split(typed.Trim().TrimEnd(';'))
                .Select(text => Assignment.Parse(text) ?? throw new UsageException(T[Word.NoAssignment, text])),
        ];

    private Action With<TWhat>(Func<TWhat?> chosen, Action<TWhat> act)
        where TWhat : class =>
        () =>
        {
            if (chosen() is { } what)
            {
                act(what);
            }
            else
            {
                desk.Say(T[Word.NothingChosen], Ink.Warning);
            }
        };

    private void Read(Selection what, ReadDate date) =>
        Record(
            Word.MarkRead,
            reader => reader.Read(what, date),
            count => desk.Say(Word.MarkedRead, count, desk.Day(date.At))
        );

    private void Rate(Selection what) =>
        desk.Choose(
            T[Word.Rate],
            new int?[] { 5, 4, 3, 2, 1, null }.Select(stars => new MenuEntry(
                stars is { } count ? $"{count} {new string('★', count)}" : T[Word.NoRating],
                () => Record(Word.Rate, reader => reader.Rate(what, stars), changed => desk.Say(Word.Decided, changed))
            ))
        );

    private void Record(Word name, Func<Reader, IReadOnlyList<ReadOutcome>> record, Action<int> done) =>
        desk.Jobs.Decisions.Make(
            name,
            job =>
                Task.FromResult(record(new(job.StoreForReads, desk.Settings.Clock)).Count(outcome => outcome.Changed)),
            done
        );

    [GeneratedRegex(@"\s*;\s*(?=[\w.]+\s*[+-]?=)")]
    private static partial Regex BetweenAssignments();
}
