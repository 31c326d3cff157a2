namespace MetaSync.Clients.AniList;

/// <summary>The user whom a token belongs to.</summary>
/// <param name="Id">The user's id.</param>
/// <param name="Name">The name that the user goes by.</param>
public sealed record Viewer(int Id, string? Name) : AniListObject;
