namespace MetaSync.Clients.Komga;

/// <summary>A folder that Komga serves.</summary>
/// <param name="Id">Komga's id.</param>
/// <param name="Name">The name as it is displayed.</param>
/// <param name="Root">The path on the server; empty unless the user is an administrator.</param>
/// <param name="HashFiles">Whether Komga hashes its files, by which it follows one that is moved.</param>
public sealed record Library(string Id, string? Name, string? Root, bool? HashFiles) : KomgaObject;
