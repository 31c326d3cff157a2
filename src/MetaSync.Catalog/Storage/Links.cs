using MetaSync.Core.Linking;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Storage;

/// <summary>A <see cref="Link"/>. Stated ones are derived from the records, and renewed with them.</summary>
internal sealed class LinkRow
{
    public required ExternalId From { get; set; }

    public required ExternalId To { get; set; }

    public LinkBasis Basis { get; set; }

    /// <summary>Null for a stated link, whose reason is always the same.</summary>
    public string? Reason { get; set; }

    /// <summary>Its place among its record's, where the main barcode comes before the variants'.</summary>
    public int Place { get; set; }

    public static LinkRow Of(Link link, int place = 0) =>
        new()
        {
            From = link.From,
            To = link.To,
            Basis = link.Basis,
            Reason = link.Basis is LinkBasis.Stated ? null : link.Reason,
            Place = place,
        };

    public Link ToLink() => Reason is null ? Link.Stated(From, To) : new(From, To, Basis, Reason);
}

/// <summary>
/// When a source was last asked for an id's record or counterpart, so that a miss is not paid for twice.
/// </summary>
internal sealed class Lookup
{
    public required ExternalId Id { get; set; }

    public required string Source { get; set; }

    public DateTimeOffset At { get; set; }

    public bool WasFound { get; set; }
}

/// <summary>An id of a book's issue or series. Derived, like <see cref="BookRow"/>.</summary>
internal sealed class BookIdentity
{
    public long BookId { get; set; }

    public required ExternalId Id { get; set; }

    public required string Source { get; set; }

    public IdKind Kind { get; set; }

    /// <summary>The book's match, where only the file's tags link this id to it.</summary>
    public ExternalId? TaggedOn { get; set; }
}
