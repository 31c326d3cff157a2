using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;

namespace MetaSync.Core.Matching.Books;

/// <summary>The titles and authors of a work or an edition, read once for all the files that meet it.</summary>
internal sealed class Byline
{
    private readonly List<BookTitle> _titles;
    private readonly List<(string Name, List<AuthorName> Spellings)> _authors;

    private Byline(IEnumerable<string?> titles, BookMetadata? metadata)
    {
        _titles = [.. titles.Select(BookTitle.From).OfType<BookTitle>()];
        _authors = [.. (metadata?.List(Field.Writer) ?? []).Select(name => (name, AuthorName.In(name).ToList()))];
    }

    public static Byline Of(SourceSeries work) => new([work.Name, .. work.OtherNames], work.Metadata);

    public static Byline Of(SourceIssue edition) => new([edition.Metadata?.Text(Field.Title)], edition.Metadata);

    /// <summary>By the reading that fits best. Null for a file that has no title.</summary>
    public Likeness? Compare(EditionClues file) =>
        file
            .Readings.Select(reading => new Likeness(
                _titles.Select(reading.Title.FitTo).DefaultIfEmpty().Max(),
                Shared(reading.Authors),
                reading.Authors.Count > 0 && _authors.Count > 0
            ))
            .MaxBy(likeness => (likeness.Title is not TitleAgreement.None, likeness.Points));

    public bool Contradicts(IReadOnlyList<AuthorName> authors) =>
        authors.Count > 0 && _authors.Count > 0 && Shared(authors) is [];

    private List<string> Shared(IReadOnlyList<AuthorName> named) =>
        [.. _authors.Where(author => author.Spellings.Any(own => named.Any(own.MayBe))).Select(author => author.Name)];
}
