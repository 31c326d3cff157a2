using MetaSync.Catalog;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Sites;

namespace MetaSync.Tui;

/// <summary>What the terminal UI needs of the composition root. All but the properties may be slow.</summary>
public interface ITuiHost
{
    TuiSettings Settings { get; }

    Task<CatalogStore> OpenCatalogAsync(CancellationToken token);

    /// <summary>Connections for one job, so that what stops them stops no other.</summary>
    IServices Connect(IJobObserver observer, IChallengePrompt prompt);

    /// <summary>Checks credentials with one request, and stores them.</summary>
    Task LoginAsync(string service, string? user, string secret, IJobObserver observer, CancellationToken token);

    /// <summary>One line that says what went wrong and what to do, as a command would print it.</summary>
    string Explain(Exception failure);

    /// <summary>Hands a file to the program that the system has for it.</summary>
    void Open(string path);
}
