namespace MetaSync.Clients.Komga;

/// <summary>The user whom a key belongs to.</summary>
/// <param name="Id">Komga's id.</param>
public sealed record User(string? Id) : KomgaObject;
