namespace MetaSync.Catalog.Serving;

/// <param name="Number">From 1.</param>
public sealed record Paging(int Number, int Size)
{
    /// <summary>Whether the total is wanted even where it costs a look at every book.</summary>
    public bool Counts { get; init; }

    internal int Skipped => (int)Math.Min(int.MaxValue, (Number - 1L) * Size);

    public Paged<T> Of<T>(IReadOnlyCollection<T> all) =>
        new([.. all.Skip(Skipped).Take(Size)], this, (long)Number * Size < all.Count, all.Count);

    /// <summary>One more than a page is read, which tells whether there are more.</summary>
    internal Paged<T> Of<T>(IQueryable<T> all)
    {
        var items = all.Skip(Skipped).Take(Size + 1).ToList();
        var isLast = items.Count <= Size && (items.Count > 0 || Number == 1);
        return new(
            [.. items.Take(Size)],
            this,
            items.Count > Size,
            isLast ? Skipped + items.Count
                : Counts ? all.Count()
                : null
        );
    }
}

/// <param name="Total">Null where it is not known, and was not asked for.</param>
public sealed record Paged<T>(IReadOnlyList<T> Items, Paging Paging, bool HasMore, int? Total)
{
    public Paged<TOther> With<TOther>(IEnumerable<TOther> items) => new([.. items], Paging, HasMore, Total);
}
