using MetaSync.Core.Metadata;

namespace MetaSync.Core.Editing;

/// <summary>What the user has done to one field.</summary>
/// <param name="Set">Takes the place of what any origin says; empty for a cleared field; null to build on them.</param>
/// <param name="InFile">True where it was done in another program, and found in the file.</param>
/// <param name="From">The origin that the user has picked for the field.</param>
public sealed record FieldEdit(
    IReadOnlyList<string> Added,
    IReadOnlyList<string> Removed,
    IReadOnlyList<string>? Set = null,
    bool InFile = false,
    string? From = null
)
{
    internal static FieldEdit None { get; } = new([], []);

    internal IReadOnlyList<string> Over(IReadOnlyList<string> values) =>
        [.. (Set ?? values).Except(Removed, Edits.Alike).Union(Added, Edits.Alike)];

    internal FieldEdit Adding(IEnumerable<string> added, IEnumerable<string> removed) =>
        this with
        {
            Added = [.. Added.Except(removed, Edits.Alike).Union(added, Edits.Alike)],
            Removed = [.. Removed.Union(removed, Edits.Alike).Except(added, Edits.Alike)],
        };
}

/// <summary>
/// What the user has typed for one book. It outranks every origin. Additions to a list are kept apart from the
/// list, so that a source can still fill or correct the rest of it.
/// </summary>
public sealed record Edits(IReadOnlyDictionary<Field, FieldEdit> Fields)
{
    internal static readonly StringComparer Alike = StringComparer.OrdinalIgnoreCase;

    public static Edits None { get; } = new(new Dictionary<Field, FieldEdit>());

    public BookMetadata Over(BookMetadata metadata) =>
        Fields.Aggregate(metadata, (edited, edit) => edited.With(edit.Key, edit.Value.Over(edited.List(edit.Key))));

    /// <summary>With each pick's values filled in. A pick of an origin that lacks the field changes nothing.</summary>
    public Edits Following(IReadOnlyList<Origin> origins) =>
        Fields
            .Where(edit => edit.Value.From is not null)
            .Aggregate(this, (edits, pick) => edits.With(
                    pick.Key,
                    origins.FirstOrDefault(origin => origin.Name == pick.Value.From)?.Metadata.List(pick.Key)
                            is [_, ..] values
                            ? pick.Value with
                            {
                                Set = values,
                            }
                        : pick.Value is { Added: [], Removed: [] } ? null
                        : pick.Value
                ));

    /// <summary>The field follows one origin from now on, whatever the order says.</summary>
    public Edits Picking(Field field, string origin) => With(field, FieldEdit.None with { From = origin });

    public Edits With(Assignment assignment)
    {
        var (field, values) = (assignment.Field, assignment.Values);
        var earlier = Fields.GetValueOrDefault(field, FieldEdit.None) with { InFile = false };
        return With(
            field,
            assignment.Operation switch
            {
                _ when assignment.CustomName is { } name => FieldEdit.None with
                {
                    Set = [.. earlier.Over([]).Where(entry => CustomFields.NameOf(entry) != name), .. values],
                },
                Operation.Set => FieldEdit.None with { Set = values },
                Operation.Add => earlier.Adding(values, []),
                Operation.Remove => earlier.Adding([], values),
                _ => null,
            }
        );
    }

    /// <summary>
    /// The third way of the merge: whatever differs from what we wrote, the user has changed elsewhere.
    /// </summary>
    public Edits WithChangesInFile(BookMetadata written, BookMetadata found)
    {
        var edits = this;
        foreach (var (field, before, after) in written.ChangesTo(found))
        {
            var edit =
                field.IsList() && after.Count > 0
                    ? Fields.GetValueOrDefault(field, FieldEdit.None).Adding(after.Except(before), before.Except(after))
                    : FieldEdit.None with
                    {
                        Set = field is Field.Notes ? IdLine.Without(after) : after,
                    };
            edits = edits.With(field, edit with { InFile = true });
        }

        return edits;
    }

    /// <summary>These edits, with another book's where they say nothing, and its additions to lists.</summary>
    public Edits FilledFrom(Edits? other) =>
        (other ?? None).Fields.Aggregate(this, (edits, theirs) =>
            edits.With(
                theirs.Key,
                Fields.GetValueOrDefault(theirs.Key)?.Adding(theirs.Value.Added.Except(Fields[theirs.Key].Removed), [])
                    ?? theirs.Value
            )
        );

    public Edits With(Field field, FieldEdit? edit)
    {
        var fields = new SortedDictionary<Field, FieldEdit>(Fields.Where(other => other.Key != field).ToDictionary());
        if (edit is not null)
        {
            fields[field] = edit;
        }

        return new(fields);
    }
}
