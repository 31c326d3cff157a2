namespace MetaSync.Core.Opds;

/// <summary>The pages of a feed that have been read. No address in it holds a catalog's key.</summary>
/// <param name="Search">A template with <c>{searchTerms}</c>, or an OpenSearch description that has one.</param>
public sealed record OpdsFeed(string Title, IReadOnlyList<OpdsEntry> Entries, Uri? Next, Uri? Search)
{
    /// <summary>The addresses that <see cref="Next"/> has led to so far.</summary>
    public IReadOnlyList<Uri> Followed { get; init; } = [];
}

/// <summary>A book, or the way to another feed.</summary>
/// <param name="Link">The feed that it leads to; for a book, its complete entry.</param>
public sealed record OpdsEntry(
    string? Id,
    string Title,
    IReadOnlyList<string> Authors,
    string? Summary,
    bool IsBook,
    Uri? Link,
    IReadOnlyList<OpdsFile> Files
)
{
    /// <summary>Those that can be downloaded, the one that is taken by default first.</summary>
    public IReadOnlyList<string> Formats =>
        [.. OpdsFile.Formats.Where(format => Files.Any(file => file.Obstacle is null && file.Format == format))];

    /// <summary>Why none of its files can be downloaded.</summary>
    public Obstacle? Obstacle => Formats is [] ? Files.Min(file => file.Obstacle) : null;

    /// <summary>The file in the preferred format, or else in the best that there is.</summary>
    public OpdsFile? Best(string? preferred) =>
        Files
            .Where(file => file.Obstacle is null)
            .MinBy(file => file.Format == preferred ? -1 : OpdsFile.Formats.IndexOf(file.Format!));
}
