using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using Identifiers = System.Collections.Generic.IReadOnlyDictionary<
    string,
    System.Collections.Generic.IReadOnlyList<string>
>;

namespace MetaSync.Sources.OpenLibrary;

/// <summary>The ids that Open Library's records state. One that is malformed is passed over.</summary>
internal static class OpenLibraryLinks
{
    public static IEnumerable<ExternalId> OfEdition(Identifiers stated, IEnumerable<string> isbns) =>
        Ids(SourceNames.Isbn, IdKind.Issue, [.. isbns, .. Values(stated, "isbn_13"), .. Values(stated, "isbn_10")])
            .Union(Under(stated, IdKind.Issue, SourceNames.Goodreads, SourceNames.Wikidata, "grand_comics_database"));

    /// <summary>LibraryThing numbers works, so the id on an edition is shared by all the others.</summary>
    public static IEnumerable<ExternalId> OfItsWork(Identifiers ofEdition) =>
        Under(ofEdition, IdKind.Series, SourceNames.LibraryThing);

    public static IEnumerable<ExternalId> OfWork(Identifiers stated) =>
        Under(
            stated,
            IdKind.Series,
            SourceNames.Goodreads,
            SourceNames.LibraryThing,
            SourceNames.Wikidata,
            SourceNames.MyAnimeList
        );

    public static IEnumerable<ExternalId> OfAuthor(IReadOnlyDictionary<string, string> stated) =>
        new[] { SourceNames.Goodreads, SourceNames.Wikidata }.SelectMany(source =>
            Ids(source, IdKind.Creator, [stated.GetValueOrDefault(source)])
        );

    /// <summary>Notes the id that found a record, where that is not its own: an ISBN, or a merged record's.</summary>
    public static Answer FoundBy(this Answer answer, ExternalId asked) =>
        answer switch
        {
            { Issues: [var edition] } when edition.Id != asked => answer with
            {
                Issues = [edition with { Links = [.. edition.Links.Union([asked])] }],
            },
            { Issues: [], Series: [var work] } when work.Id != asked => answer with
            {
                Series = [work with { Links = [.. work.Links, asked] }],
            },
            { Subjects: [var author] } when author.Id != asked => answer with
            {
                Subjects = [author with { Links = [.. author.Links, asked] }],
            },
            _ => answer,
        };

    private static IEnumerable<ExternalId> Under(Identifiers stated, IdKind kind, params string[] names) =>
        names.SelectMany(name => Ids(name, kind, Values(stated, name))).Distinct();

    private static IReadOnlyList<string> Values(Identifiers stated, string name) =>
        stated.GetValueOrDefault(name) ?? [];

    private static IEnumerable<ExternalId> Ids(string source, IdKind kind, IEnumerable<string?> values) =>
        values.Select(value => ExternalId.Create(source, kind, value)).OfType<ExternalId>();
}
