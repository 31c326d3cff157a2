namespace MetaSync.Clients.Gcd;

/// <summary>One part of an issue. Credits are joined by <c>;</c>, and have remarks in brackets.</summary>
public sealed record Story : GcdObject
{
    /// <summary>Such as <c>comic story</c>, <c>cover</c> or <c>advertisement</c>.</summary>
    public string? Type { get; init; }

    /// <summary>Its title, in square brackets where the indexer made it up.</summary>
    public string? Title { get; init; }

    /// <summary>The strip or hero that it belongs to.</summary>
    public string? Feature { get; init; }

    /// <summary>Its place in the issue, from 0 for the cover.</summary>
    public int? SequenceNumber { get; init; }

    /// <summary>Its length in pages.</summary>
    public decimal? PageCount { get; init; }

    /// <summary>Who wrote or translated it. Here and below, <c>None</c> and <c>?</c> are no people.</summary>
    public string? Script { get; init; }

    /// <summary>Who drew it.</summary>
    public string? Pencils { get; init; }

    /// <summary>Who inked it.</summary>
    public string? Inks { get; init; }

    /// <summary>Who coloured it.</summary>
    public string? Colors { get; init; }

    /// <summary>Who lettered it.</summary>
    public string? Letters { get; init; }

    /// <summary>Who edited it.</summary>
    public string? Editing { get; init; }

    /// <summary>Its genres, joined by <c>;</c>.</summary>
    public string? Genre { get; init; }

    /// <summary>Such as <c>Fantastic Four [Human Torch [Johnny Storm]; Thing]; Willie Lumpkin</c>.</summary>
    public string? Characters { get; init; }

    /// <summary>What happens in it.</summary>
    public string? Synopsis { get; init; }
}
