using MetaSync.Core.Metadata;
using MetaSync.Core.Values;
using MetaSync.Formats.Making.Stories;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Making.Epub;

/// <summary>What every template is told of a book. The names are in users' templates, so they never change.</summary>
internal static class BookValues
{
    /// <summary>MARC's codes, for those that the package's own writer leaves alone.</summary>
    private static readonly (Field Field, string Role)[] Contributors =
    [
        (Field.Penciller, "art"),
        (Field.Colorist, "clr"),
        (Field.CoverArtist, "cov"),
        (Field.Editor, "edt"),
        (Field.Translator, "trl"),
    ];

    public static Dictionary<string, object?> Of(BookMetadata book) =>
        Values(
            ("title", book.Text(Field.Title)),
            ("series", book.Text(Field.Series)),
            ("number", book.Text(Field.Number) ?? book.Text(Field.Volume)),
            ("publisher", book.Text(Field.Publisher)),
            ("date", book.Text(Field.Date)),
            ("language", book.Text(Field.Language) ?? "und"),
            ("direction", Languages.Direction(book.Text(Field.Language))),
            ("source", book.List(Field.Web).Select(WebLinks.Strict).FirstOrDefault(link => link is not null)),
            ("authors", Texts(book.List(Field.Writer))),
            ("tags", Texts(book.List(Field.Genre).Union(book.List(Field.Tag)))),
            ("summary", Texts(book.Text(Field.Summary)?.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? [])),
            (
                "contributors",
                Contributors
                    .SelectMany(
                        each => book.List(each.Field),
                        (each, name) => Values(("name", name), ("role", each.Role))
                    )
                    .ToList()
            )
        );

    public static Dictionary<string, object?> Values(params (string Name, object? Value)[] values) =>
        values.ToDictionary(each => each.Name, each => each.Value is string text ? XmlEditing.Legal(text) : each.Value);

    public static Dictionary<string, object?> With(
        this Dictionary<string, object?> book,
        params (string, object?)[] more
    ) => new(book.Concat(Values(more)));

    private static List<string> Texts(IEnumerable<string> texts) => [.. texts.Select(XmlEditing.Legal)];
}
