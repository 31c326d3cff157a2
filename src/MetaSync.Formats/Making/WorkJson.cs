using System.Text.Encodings.Web;
using System.Text.Json;
using MetaSync.Core.Metadata;

namespace MetaSync.Formats.Making;

/// <summary>A story or a comic for other programs to read. Its fields never change.</summary>
internal static class WorkJson
{
    private static readonly JsonSerializerOptions Layout = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Write(Stream target, BookMetadata book, IEnumerable<object> chapters)
    {
        var document = new
        {
            Url = book.Text(Field.Web),
            Title = book.Text(Field.Title),
            Authors = book.List(Field.Writer),
            Series = book.Text(Field.Series),
            Volume = book.Text(Field.Volume),
            Number = book.Text(Field.Number),
            Language = book.Text(Field.Language),
            Summary = book.Text(Field.Summary),
            Tags = book.List(Field.Genre).Union(book.List(Field.Tag)),
            Chapters = chapters,
        };
        JsonSerializer.Serialize(target, document, Layout);
    }
}
