namespace MetaSync.Clients.MangaUpdates;

/// <summary>A series that a search found.</summary>
/// <param name="HitTitle">The title that matched, which is often not its main one.</param>
/// <param name="Record">The series, in part.</param>
public sealed record SearchHit(string? HitTitle, SeriesRecord? Record) : MangaUpdatesObject;

/// <summary>A genre of a series.</summary>
/// <param name="Genre">Such as <c>Action</c>.</param>
public sealed record SeriesGenre(string? Genre) : MangaUpdatesObject;

/// <summary>Another title of a series.</summary>
/// <param name="Title">The title.</param>
public sealed record AssociatedTitle(string? Title) : MangaUpdatesObject;

/// <summary>A person who made a series.</summary>
/// <param name="Name">Usually with the family name first, in capitals.</param>
/// <param name="AuthorId">Null for a person who has no page.</param>
/// <param name="Type"><c>Author</c> or <c>Artist</c>.</param>
public sealed record SeriesAuthor(string? Name, long? AuthorId, string? Type) : MangaUpdatesObject;
