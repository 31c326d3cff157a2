using MetaSync.Core.Naming;

namespace MetaSync.Testing.Libraries;

/// <summary>
/// A file name from another project's tests, and whether every field that it tests is read as expected.
/// </summary>
public sealed record NameCase(string Name, string[] Sources, bool IsRight);

public static class NameCases
{
    public static List<NameCase> Judge() =>
        [.. Corpus.Table("filenames.tsv").Concat(Corpus.Table("filenames-scraper.tsv")).Select(Judge)];

    private static NameCase Judge(Dictionary<string, string> row)
    {
        var parsed = NameParser.Parse(row["name"]);
        (string Column, object? Value)[] fields =
        [
            ("series", parsed.Series),
            ("volume", parsed.Volume),
            ("number", parsed.Number),
            ("year", parsed.Year),
        ];
        return new(
            row["name"],
            row["source"].Split('+'),
            fields.All(field => row[field.Column] == "?" || row[field.Column] == $"{field.Value}")
        );
    }
}
