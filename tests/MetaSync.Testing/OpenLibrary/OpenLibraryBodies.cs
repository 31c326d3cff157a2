using System.Text.Json;
using System.Text.Json.Nodes;
using MetaSync.Core.Values;

namespace MetaSync.Testing.OpenLibrary;

/// <summary>Records in Open Library's shapes, which leave out whatever is empty.</summary>
internal static class OpenLibraryBodies
{
    public static JsonObject Record(FakeRecord record, bool namesAuthors = false) =>
        record switch
        {
            { IsDeleted: true } => Typed(record, "delete"),
            { MergedInto: { } target } => Typed(record, "redirect", ("location", target.Key)),
            FakeEdition edition => Edition(edition, namesAuthors),
            FakeWork work => Typed(
                work,
                "work",
                ("title", work.Title),
                ("subtitle", work.Subtitle),
                ("authors", work.Authors.Select(author => new { author = new { key = author.Key } })),
                (
                    "description",
                    work.Description is null ? null : new { type = "/type/text", value = work.Description }
                ),
                ("subjects", work.Subjects),
                ("identifiers", Identifiers(work))
            ),
            _ => Typed(record, "author", ("name", ((FakeAuthor)record).Name), ("remote_ids", record.Identifiers)),
        };

    public static JsonObject Summary(FakeEdition edition)
    {
        var ids = Identifiers(edition);
        ids["openlibrary"] = [edition.Id];
        if (edition.Isbn is { } isbn)
        {
            ids[$"isbn_{isbn.Length}"] = [isbn];
        }

        return !edition.IsLive
            ? Fields(("key", edition.Key))
            : Fields(
                ("key", edition.Key),
                ("title", edition.Title),
                ("subtitle", edition.Work.Subtitle),
                ("authors", edition.Work.Authors.Select(author => new { url = Page(author), name = author.Name })),
                ("publishers", Some(edition.Publisher).Select(name => new { name })),
                ("publish_date", edition.Date),
                ("identifiers", ids),
                ("subjects", edition.Work.Subjects.Select(name => new { name }))
            );
    }

    public static JsonObject Hit(FakeWork work, FakeEdition? best, string[] wanted)
    {
        (string Name, object? Value)[] fields =
        [
            ("key", work.Key),
            ("title", work.Title),
            ("subtitle", work.Subtitle),
            ("author_name", work.Authors.Select(author => author.Name)),
            ("first_publish_year", work.Editions.Min(edition => PartialDate.From(edition.Date)?.Year)),
            ("edition_count", work.Editions.Count),
            ("editions", new { docs = Some(best).Select(edition => new { key = edition.Key, title = edition.Title }) }),
        ];
        return Fields(fields.Where(field => wanted.Contains(field.Name)));
    }

    private static JsonObject Edition(FakeEdition edition, bool namesAuthors) =>
        Typed(
            edition,
            "edition",
            ("title", edition.Title),
            ("subtitle", edition.Work.Subtitle),
            ("works", Some(edition.Work).Select(work => new { key = work.Key })),
            (
                "authors",
                edition.Work.Authors.Select(each =>
                    Fields(("key", each.Key), ("name", namesAuthors ? each.Name : null))
                )
            ),
            ("publishers", Some(edition.Publisher)),
            ("publish_date", edition.Date),
            ("physical_format", edition.Format),
            ("languages", Some(edition.Language).Select(code => new { key = $"/languages/{code}" })),
            ("contributors", Some(edition.Translator).Select(name => new { role = "Translator", name })),
            ($"isbn_{edition.Isbn?.Length}", Some(edition.Isbn)),
            ("identifiers", Identifiers(edition))
        );

    private static string Page(FakeAuthor author) =>
        $"https://openlibrary.example{author.Key}/{author.Name.Replace(' ', '_')}";

    private static Dictionary<string, string[]> Identifiers(FakeRecord record) =>
        record.Identifiers.ToDictionary(id => id.Key, id => new[] { id.Value });

    private static T[] Some<T>(T? value)
        where T : class => value is null ? [] : [value];

    private static JsonObject Typed(FakeRecord record, string type, params (string, object?)[] fields) =>
        Fields([
            ("key", record.Key),
            ("type", new { key = $"/type/{type}" }),
            .. fields,
            ("last_modified", new { type = "/type/datetime", value = "2026-01-02T03:04:05.678901" }),
        ]);

    private static JsonObject Fields(params IEnumerable<(string Name, object? Value)> fields) =>
        new(
            fields
                .Select(field => KeyValuePair.Create(field.Name, JsonSerializer.SerializeToNode(field.Value)))
                .Where(field => field.Value is not (null or JsonArray { Count: 0 } or JsonObject { Count: 0 }))
        );
}
