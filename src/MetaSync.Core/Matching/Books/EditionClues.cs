using MetaSync.Core.Values;

namespace MetaSync.Core.Matching.Books;

/// <summary>One way to take what a file says as a title and its authors, of whom it may name none.</summary>
public sealed record WorkReading(BookTitle Title, IReadOnlyList<AuthorName> Authors);

/// <summary>What a file's tags and name say of it as an edition of a work.</summary>
public sealed class EditionClues
{
    public EditionClues(BookClues book)
    {
        var name = BookName.Parse(book.FileName);
        Book = book;
        Authors = [.. book.Creators.SelectMany(AuthorName.In)];
        Readings = [.. ReadingsOf(BookTitle.From(book.OwnTitle), name)];
        Year = book.Year ?? name.Year;
        Ids =
        [
            .. book
                .Ids.Union(name.Isbns)
                .Where(id => id is { Source: SourceNames.OpenLibrary or SourceNames.Isbn, Kind: not IdKind.Creator })
                .OrderBy(id => id.IsCode),
        ];
    }

    public BookClues Book { get; }

    /// <summary>The likeliest first. None, for a file that has no title.</summary>
    public IReadOnlyList<WorkReading> Readings { get; }

    /// <summary>The ids of editions and works, then the ISBNs.</summary>
    public IReadOnlyList<ExternalId> Ids { get; }

    /// <summary>Without both publisher and year, any choice among a work's editions would be a guess.</summary>
    public bool MaySingleOutEdition => Book.Publisher is not null && Year is not null;

    /// <summary>Those in the tags.</summary>
    internal IReadOnlyList<AuthorName> Authors { get; }

    internal int? Year { get; }

    private IEnumerable<WorkReading> ReadingsOf(BookTitle? tagged, BookName name)
    {
        var named = name.Splits.SelectMany(split => Reading(split.Title, [.. AuthorName.In(split.Author)]));
        if (tagged is null)
        {
            return named.Concat(Reading(name.Whole, Authors));
        }

        // The name may be all that is right: a PDF's tags are often those of the program that made it. But a name
        // that only shortens the tagged title must not stand for it.
        var others = named.Select(other =>
            other.Title.FitTo(tagged) is TitleAgreement.None ? other : new(tagged, other.Authors)
        );
        return Authors.Count > 0 ? others.Prepend(new(tagged, Authors)) : others.Append(new(tagged, []));
    }

    private static WorkReading[] Reading(string? title, IReadOnlyList<AuthorName> authors) =>
        BookTitle.From(title) is { } read ? [new(read, authors)] : [];
}
