using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Tui.Frame;
using MetaSync.Tui.Wording;
using MetaSync.Tui.Work;

namespace MetaSync.Tui.Screens.Databases;

/// <summary>One step of a walk through the databases.</summary>
/// <param name="Load">Reads its rows from the catalog.</param>
/// <param name="Complete">Asks a source for what the catalog lacks of it.</param>
internal sealed record Page(
    string Title,
    Func<CatalogStore, IEnumerable<Row>> Load,
    Func<JobContext, Task>? Complete = null
);

/// <param name="Note">What the user has of it, or what it is.</param>
internal sealed record Row(string Label, string Note, Ink Ink, Page Next)
{
    public SeriesEntry? Series { get; init; }

    public IssueEntry? Issue { get; init; }
}

/// <summary>The pages, from publisher to series to issue, and on to its creators, characters and arcs.</summary>
internal sealed class Pages(Desk desk)
{
    private Texts T => desk.Texts;

    /// <summary>The mirror, and then every publisher of which the catalog holds a series.</summary>
    public Page Top() =>
        new("", store =>
            [
                .. new HeldSeries(store)
                    .Mirrors()
                    .Select(mirror => new Row(
                        $"◆ {mirror.Name}",
                        T[Word.SeriesCount, mirror.Series],
                        Ink.Accent,
                        Mirror(mirror)
                    )),
                .. new Explorer(store)
                    .Publishers()
                    .Select(each => new Row(
                        each.Name ?? T[Word.NoPublisher],
                        T[Word.SeriesCount, each.Series],
                        Ink.Plain,
                        Publisher(each.Name)
                    )),
            ]
        );

    public Page Found(string words, IReadOnlyList<SourceSeries> series) =>
        new($"“{words}”", store => new Explorer(store).Mark(series).Select(RowOf));

    public Page Series(ExternalId id, string title) =>
        new(
            title,
            store =>
                new Explorer(store)
                    .IssuesOf(id)
                    .Select(issue =>
                        RowOf(issue) with
                        {
                            Label = $"#{issue.Slot.Entry.Number} {issue.Metadata.Text(Field.Title)}",
                        }
                    ),
            job => new MirrorKeeper(job.Store, job.Services.Sources).ListAsync([id], job.Token)
        );

    private Page Mirror(Mirrored mirror) =>
        mirror.Id.Kind is IdKind.Series
            ? Series(mirror.Id, mirror.Name)
            : new(mirror.Name, store =>
                new Explorer(store)
                    .Mark([.. new HeldSeries(store).SeriesOf(mirror.Id).Select(row => row.Series)])
                    .Select(RowOf)
            );

    private Page Publisher(string? name) =>
        new(name ?? T[Word.NoPublisher], store => new Explorer(store).SeriesOf(name).Select(RowOf));

    private Page Issue(IssueEntry entry) =>
        new(
            $"#{entry.Slot.Entry.Number}",
            store =>
                from issue in new[] { new Explorer(store).Issue(entry.Id) }.OfType<IssueEntry>()
                from field in Explorer.Subjects
                from name in issue.Metadata.List(field)
                select new Row(name, T.Of(field), Ink.Plain, Subject(field, name)) { Issue = issue },
            job => new Explorer(job.Store).DescribeAsync(entry.Id, job.Services.Sources, job.Token)
        );

    private Page Subject(Field field, string name) =>
        new(name, store => new Explorer(store).IssuesWith(field, name).Select(RowOf));

    private Row RowOf(IssueEntry issue) =>
        new(issue.Slot.Label, T.Describe(issue.Slot), Inks.Of(issue.Slot), Issue(issue)) { Issue = issue };

    private Row RowOf(SeriesEntry entry) =>
        new(
            (entry.IsFollowed ? "★ " : "")
                + (entry.IsMirrored ? "◆ " : "")
                + $"{entry.Series} ‹{entry.Series.Id.Source}›",
            entry.Owned == 0
                ? T.Of(Catalog.Collecting.SlotState.Missing)
                : T[Word.OwnedAndRead, entry.Owned, entry.Read],
            entry.Owned == 0 ? Ink.Dim
                : entry.Read == entry.Owned ? Ink.Good
                : Ink.Plain,
            Series(entry.Series.Id, $"{entry.Series}")
        )
        {
            Series = entry,
        };
}
