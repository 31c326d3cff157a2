using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Core.Querying;

/// <summary>The books that meet every term, in some order. With no term, it is every book.</summary>
public sealed record Query(IReadOnlyList<Term> Terms, IReadOnlyList<Ordering> Order)
{
    public static Query All { get; } = new([], []);

    public static Query OfBooks(IReadOnlyList<long> ids) => new([new Term.WithBookId(ids)], []);

    /// <summary>The books that meet both, in this one's order and then the other's.</summary>
    public Query And(Query other) => new([.. Terms, .. other.Terms], [.. Order, .. other.Order]);
}

public enum SortKey
{
    Series,
    Number,
    Year,
    Title,
    Publisher,
    Pages,
    Size,
    Status,
    Path,
    Added,
}

public sealed record Ordering(SortKey Key, bool Descending);

public enum Quantity
{
    Year,
    SeriesYear,
    Number,
    Volume,
    Pages,
    Rating,
}

/// <summary>What a query can ask of a book's file, beside the book's fields.</summary>
public static class FileFacts
{
    public const string Type = "filetype";
    public const string Problem = "problem";
}

/// <summary>One condition. Text in a term is folded already.</summary>
public abstract record Term
{
    public sealed record Negation(Term Inner) : Term;

    /// <summary>Text anywhere in the series, title, publisher or file name.</summary>
    public sealed record Words(string Text) : Term;

    /// <summary>Text in any of the fields; with no text, that they are all empty.</summary>
    public sealed record InFields(IReadOnlyList<string> Fields, string Text, bool Whole) : Term;

    /// <summary>A whole tag, a namespace (<c>genre</c>), or a tag in any namespace (<c>horror</c>).</summary>
    public sealed record Tagged(string Text) : Term;

    /// <summary>Both ends are included, and a missing end is open.</summary>
    public sealed record Between(Quantity Quantity, double? From, double? To) : Term;

    public sealed record Numbered(IssueNumber Number) : Term;

    public sealed record WithStatus(IReadOnlyList<BookStatus> Statuses) : Term;

    public sealed record WasRead(bool Read) : Term;

    public sealed record WithBookId(IReadOnlyList<long> Ids, bool IsTyped = false) : Term;

    public sealed record WithExternalId(ExternalId Id) : Term;

    /// <summary>These files, and all files under these folders. The paths are absolute.</summary>
    public sealed record Under(IReadOnlyList<string> Paths) : Term;

    public sealed record InPath(string Text) : Term;
}
