using MetaSync.Catalog.Editing;
using MetaSync.Core.Editing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Values;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;
using Terminal.Gui.ViewBase;

namespace MetaSync.Tui.Screens.Reconcile;

/// <summary>
/// The fields on which a file and its sources disagree. The user picks one's word, or types their own.
/// </summary>
internal sealed class FieldConflictsScreen : Screen
{
    private const int MostShown = 300;

    private readonly Grid<FieldConflict> _conflicts;
    private readonly Grid<Choice> _values;

    public FieldConflictsScreen(Desk desk)
        : base(desk)
    {
        _conflicts = new(
            desk,
            () =>
                $"{T[Word.FieldConflicts]} · {_conflicts!.Items.Count}"
                + (_conflicts.Items.Count < MostShown ? "" : "+"),
            () => T[Word.NoFieldConflict],
            new(Word.ColumnBook, -2, conflict => conflict.Label, KeepsEnd: true),
            new(Word.ColumnField, 12, conflict => T.Of(conflict.Field)),
            new(Word.ColumnShown, -2, conflict => conflict.Shown)
        );
        _values = new(
            desk,
            () => _conflicts.Current is { } conflict ? $"{conflict.Label}: {T.Of(conflict.Field)}" : "",
            () => "",
            new(Word.ColumnOrigin, 14, choice => choice.Origin switch
                {
                    Origin.Tags => T[Word.YourFile],
                    Origin.Edit => T[Word.Mine],
                    var source => SourceNames.Title(source),
                }),
            new(Word.ColumnValue, -1, choice => choice.Value ?? T[Word.TypeYourOwn])
        )
        {
            InkOf = choice =>
                choice.Value is null ? Ink.Dim
                : choice.Value == _conflicts.Current?.Shown ? Ink.Good
                : Ink.Plain,
        };
        Put(_conflicts, 0, 0, Dim.Fill(), Dim.Fill(8));
        Put(_values, 0, Pos.Bottom(_conflicts), Dim.Fill(), Dim.Fill());
        _conflicts.Moved += ShowValues;
    }

    public override IEnumerable<Offer> Offers() =>
        (_conflicts.Current, _values.Current) is not ({ } conflict, { } choice) ? []
        : Active == _conflicts
            ?
            [
                new(Verb.Choose, Word.CompareValues, () => Focus(_values)),
                new(Verb.Edit, Word.TypeYourOwn, () => Type(conflict)),
            ]
        :
        [
            new(Verb.Choose, Word.PickForBook, () => Pick(conflict, choice, forSeries: false)),
            new(Verb.MarkAll, Word.PickForSeries, () => Pick(conflict, choice, forSeries: true)),
            new(Verb.Edit, Word.TypeYourOwn, () => Type(conflict)),
            new(Verb.Back, Word.Back, () => Focus(_conflicts)),
        ];

    public override void Refresh() =>
        Desk.Jobs.Fetch(
            this,
            job => new FieldConflicts(job.Store).First(MostShown, job.Token),
            conflicts =>
            {
                var before = _conflicts.Current;
                _conflicts.Show(conflicts);
                if (
                    (before?.BookId, before?.Field) != (_conflicts.Current?.BookId, _conflicts.Current?.Field)
                    || before is null
                )
                {
                    ShowValues();
                }
            }
        );

    private void ShowValues() =>
        _values.Show(
            _conflicts.Current is { } conflict
                ? [.. conflict.Values.Select(each => new Choice(each.Origin, each.Value)), new(Origin.Edit, null)]
                : [],
            0
        );

    private void Pick(FieldConflict conflict, Choice choice, bool forSeries)
    {
        if (choice.Value is null)
        {
            Type(conflict);
            return;
        }

        new BookActions(Desk).Decide(Word.PickForBook, job =>
            new Picker(job.Store).Plan(
                Query.OfBooks([conflict.BookId]),
                new Dictionary<Field, string?> { [conflict.Field] = choice.Origin },
                forSeries
            )
        );
    }

    private void Type(FieldConflict conflict) =>
        Desk.Ask(
            Word.TypeYourOwn,
            Word.Blank,
            typed =>
                new BookActions(Desk).Edit(
                    Query.OfBooks([conflict.BookId]),
                    [Assignment.Parse($"{conflict.Field.Name()}={typed}")!]
                ),
            conflict.Shown ?? ""
        );

    /// <param name="Value">Null for the user's own, which is yet to be typed.</param>
    private sealed record Choice(string Origin, string? Value);
}
