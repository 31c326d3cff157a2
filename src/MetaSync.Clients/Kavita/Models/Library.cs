namespace MetaSync.Clients.Kavita;

/// <summary>Some folders that Kavita serves.</summary>
/// <param name="Id">Kavita's id.</param>
/// <param name="Name">The name as it is displayed.</param>
/// <param name="Folders">The paths on the server.</param>
public sealed record Library(int Id, string? Name, IReadOnlyList<string>? Folders) : KavitaObject;
