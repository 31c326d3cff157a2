using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Formats.Tags;

/// <summary>ComicBookLover's JSON, in an archive's comment.</summary>
internal static class ComicBookInfo
{
    private const string Root = "ComicBookInfo/1.0";

    private static readonly (Field Field, string Key)[] Keys =
    [
        (Field.Series, "series"),
        (Field.Volume, "volume"),
        (Field.Number, "issue"),
        (Field.Count, "numberOfIssues"),
        (Field.Title, "title"),
        (Field.Publisher, "publisher"),
        (Field.Language, "language"),
        (Field.Summary, "comments"),
        (Field.Tag, "tags"),
    ];

    /// <summary>Null for a comment that is something else.</summary>
    public static BookMetadata? Read(string? comment)
    {
        if (comment?.Contains("\"ComicBookInfo", StringComparison.Ordinal) is not true)
        {
            return null;
        }

        var json = LenientJson.Load(comment.TrimEnd('\0')).All(Root).FirstOrDefault();
        var tags = new MetadataBuilder();
        foreach (var (field, key) in Keys)
        {
            tags.Add(field, json.Texts(key));
        }

        foreach (var credit in json.All("credits"))
        {
            tags.AddCredit(credit.Text("person"), credit.Text("role"));
        }

        var date = PartialDate.Create(
            json.Text("publicationYear").AsInteger(),
            json.Text("publicationMonth").AsInteger(),
            json.Text("publicationDay").AsInteger()
        );
        return tags.Add(Field.Date, date?.ToString())
            .Add(Field.Genre, json.Texts("genre").SelectMany(CommaList.Split))
            .Build();
    }
}
