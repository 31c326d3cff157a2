namespace MetaSync.Clients.MangaDex;

/// <summary>A series. A colored edition and a fan work are each a series of their own.</summary>
public sealed record MangaSeries : MangaDexObject
{
    /// <summary>The id in its page's address.</summary>
    public required Guid Id { get; init; }

    /// <summary>What is said of the series itself.</summary>
    public required MangaAttributes Attributes { get; init; }

    /// <summary>Its authors, artists, cover and related series.</summary>
    public IReadOnlyList<Relationship> Relationships
    {
        get => field ?? [];
        init;
    }
}

/// <summary>Something that a series points to.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Type">Such as <c>author</c>, <c>artist</c>, <c>cover_art</c> or <c>manga</c>.</param>
/// <param name="Attributes">Given for authors, artists and covers.</param>
public sealed record Relationship(Guid Id, string? Type, RelatedAttributes? Attributes) : MangaDexObject;

/// <summary>What is said of a person or a cover.</summary>
/// <param name="Name">A person's name, usually with the family name first.</param>
/// <param name="FileName">The last part of a cover's address.</param>
public sealed record RelatedAttributes(string? Name, string? FileName) : MangaDexObject;

/// <summary>A genre, theme or format.</summary>
/// <param name="Attributes">Its name and group.</param>
public sealed record Tag(TagAttributes? Attributes) : MangaDexObject;

/// <summary>What is said of a tag.</summary>
/// <param name="Name">Its name, by language.</param>
/// <param name="Group"><c>genre</c>, <c>theme</c>, <c>format</c> or <c>content</c>.</param>
public sealed record TagAttributes(IReadOnlyDictionary<string, string>? Name, string? Group) : MangaDexObject;
