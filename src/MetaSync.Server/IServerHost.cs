using MetaSync.Catalog.Linking;
using MetaSync.Core.Values;
using MetaSync.Server.Casting;

namespace MetaSync.Server;

/// <summary>What the server needs of the composition root.</summary>
public interface IServerHost
{
    CastSettings Casting { get; }

    /// <summary>Sends the outbox, and tells the user what stops that.</summary>
    Task SendReadsAsync(CancellationToken token);

    /// <exception cref="Core.Sources.SourceException">A source that could have said more has stopped.</exception>
    Task<Resolution> ResolveAsync(ExternalId id, CancellationToken token);

    /// <summary>The credits that some sources ask for wherever their data is shown.</summary>
    string Credits(IEnumerable<string> sources);

    /// <summary>Takes a sentence for the one who runs the server.</summary>
    void Say(string text);
}
