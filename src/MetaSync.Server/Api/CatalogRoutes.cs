using MetaSync.Catalog.Collecting;
using MetaSync.Catalog.Lists;
using MetaSync.Catalog.Serving;
using MetaSync.Catalog.Showing;
using MetaSync.Core.Linking;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Server.Api;

internal sealed record Tag(string Name, int Books);

internal sealed record ReadingList(string Id, string Name, int Entries, int Owned, int Read, int Missing);

/// <param name="State"><c>missing</c>, <c>owned</c> or <c>read</c>.</param>
internal sealed record ListEntry(string Label, string State, Book? Book);

internal sealed record Evidence(string From, string To, string Basis, string Text);

internal sealed record Resolved(
    string Input,
    string Kind,
    IReadOnlyDictionary<string, string> Ids,
    IReadOnlyList<Evidence> Evidence,
    IReadOnlyList<string> Inferred,
    IReadOnlyList<string> Also,
    IReadOnlyList<IReadOnlyList<string>> Conflicts,
    IReadOnlyList<string> Gone
);

/// <summary>What the catalog holds besides books: tags, lists and links.</summary>
internal static class CatalogRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/tags", Tags).WithSummary("The tags of the books that fit a query");
        api.MapGet("/lists", ([AsParameters] Leafing leafing, Shelves shelves) =>
                leafing.Paging().Of(new ListShelf(shelves.Store).All()).As(Shape)
            )
            .WithSummary("The reading lists");
        api.MapGet("/lists/{id}", Entries).WithSummary("A reading list's entries, in order");
        api.MapGet("/resolve", ResolveAsync)
            .WithSummary("Turns an id, address or barcode into the ids of the other databases. It may spend quota");
    }

    public static Sequence List(Shelves shelves, long id) =>
        new ListShelf(shelves.Store).All([id]) is [var list]
            ? list
            : throw new BookException(BookTrouble.Unknown, $"There is no list {id}.");

    private static List<string> Texts(IEnumerable<ExternalId> ids) => [.. ids.Select(id => $"{id}")];

    private static Page<Tag> Tags([AsParameters] Listing listing, Shelves shelves) =>
        listing
            .Paging()
            .Of([
                .. new BookGroups(shelves.Store)
                    .Of(Grouping.Tag, new(null, 0, listing.Query()))
                    .Where(group => group.Label is not null),
            ])
            .As(group => new Tag(group.Label!, group.Books));

    private static ReadingList Shape(Sequence list) =>
        new($"{list.ListId}", list.Name, list.Slots.Count, list.Owned, list.Read, list.Missing);

    private static Page<ListEntry> Entries(long id, [AsParameters] Leafing leafing, Shelves shelves)
    {
        var slots = leafing.Paging().Of(List(shelves, id).Slots);
        var books = shelves
            .Library.Of([.. slots.Items.Select(slot => slot.Book?.Id ?? 0).Distinct()])
            .ToDictionary(entry => entry.Row.Id, Book.Of);
        return slots.As(slot => new ListEntry(
            slot.Label,
            slot.State.Name(),
            books.GetValueOrDefault(slot.Book?.Id ?? 0)
        ));
    }

    private static async Task<Resolved> ResolveAsync(string id, Shelves shelves, CancellationToken token)
    {
        var (cluster, isKnown, gone) = await shelves.Host.ResolveAsync(TypedId.Read(id), token);
        return isKnown
            ? new(
                id,
                cluster.Start.Kind.Name(),
                cluster.Ids.BySource(),
                [
                    .. cluster.Steps.Select(link => new Evidence(
                        $"{link.From}",
                        $"{link.To}",
                        link.Basis.Name(),
                        link.Reason
                    )),
                ],
                [.. cluster.InferredSources()],
                Texts(cluster.Also),
                [.. cluster.Rivals().Select(Texts)],
                Texts(gone)
            )
            : throw new BookException(BookTrouble.Unknown, $"No database that can be asked has {cluster.Start}.");
    }
}
