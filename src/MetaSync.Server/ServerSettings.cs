namespace MetaSync.Server;

/// <param name="Password">Null for none, which only loopback may do without.</param>
/// <param name="Hosts">The further names that it is reached by.</param>
public sealed record ServerSettings(IReadOnlyList<string> Urls, string? Password, IReadOnlyList<string> Hosts);
