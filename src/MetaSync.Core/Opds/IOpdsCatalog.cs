using MetaSync.Core.Sources;

namespace MetaSync.Core.Opds;

/// <summary>Somebody's OPDS catalog. Whatever goes wrong there is a <see cref="SourceException"/>.</summary>
public interface IOpdsCatalog : IDisposable
{
    string Name { get; }

    /// <param name="address">Null for the catalog's first feed.</param>
    Task<OpdsFeed> ReadAsync(Uri? address, CancellationToken token);

    /// <param name="search">A feed's <see cref="OpdsFeed.Search"/>.</param>
    Task<OpdsFeed> SearchAsync(Uri search, string words, CancellationToken token);

    /// <summary>The message of a failure is made to follow the book's title.</summary>
    /// <exception cref="IOException">The target could not be written.</exception>
    Task DownloadAsync(Uri file, Stream target, CancellationToken token);
}

/// <param name="Address">With a mark in the place of each key, so that it can be shown.</param>
public sealed record KnownCatalog(string Name, string Address, string? User);

/// <summary>The catalogs that the user has given a name.</summary>
public interface IOpdsCatalogs
{
    IReadOnlyList<KnownCatalog> List();

    /// <summary>Checks it with one request, unless offline. It takes the place of one of the same name.</summary>
    Task<KnownCatalog> AddAsync(string name, string address, Credentials? login, CancellationToken token);

    /// <summary>Forgets its key and password too.</summary>
    KnownCatalog Remove(string name);

    IOpdsCatalog Open(string nameOrAddress);
}
