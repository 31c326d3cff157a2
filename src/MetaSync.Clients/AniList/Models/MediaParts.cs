namespace MetaSync.Clients.AniList;

/// <summary>The official titles of a series.</summary>
/// <param name="Romaji">The original title in Latin letters.</param>
/// <param name="English">The title of its English edition.</param>
/// <param name="Native">The original title in its own script.</param>
public sealed record MediaTitle(string? Romaji, string? English, string? Native) : AniListObject;

/// <summary>A date of which any part may be unknown.</summary>
/// <param name="Year">The year.</param>
/// <param name="Month">From 1 to 12.</param>
/// <param name="Day">From 1 to 31.</param>
public sealed record FuzzyDate(int? Year, int? Month, int? Day) : AniListObject;

/// <summary>The people who worked on a series.</summary>
/// <param name="Edges">One for each person and role.</param>
public sealed record StaffList(IReadOnlyList<StaffEdge>? Edges) : AniListObject;

/// <summary>What one person did.</summary>
/// <param name="Role">Free text, such as <c>Story &amp; Art</c> or <c>Translator (English: vols 20, 24)</c>.</param>
/// <param name="Node">The person.</param>
public sealed record StaffEdge(string? Role, Staff? Node) : AniListObject;

/// <summary>A writer, artist, translator or assistant.</summary>
/// <param name="Name">The person's name.</param>
public sealed record Staff(StaffName? Name) : AniListObject;

/// <summary>A person's name.</summary>
/// <param name="Full">In Latin letters, the given name first.</param>
public sealed record StaffName(string? Full) : AniListObject;
