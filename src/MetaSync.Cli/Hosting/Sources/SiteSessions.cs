using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Linking;
using MetaSync.Core.Sites;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Hosting.Sources;

/// <summary>
/// The sites that serve one command as databases: those whose providers ask to, and those whose pages the user names.
/// </summary>
internal sealed class SiteSessions(Invocation run)
{
    private readonly OrderedDictionary<string, SourceSession> _sessions = [];
    private readonly List<ProviderInfo> _named = [];

    public IEnumerable<SourceSession> Opened => _sessions.Values;

    /// <summary>As the providers' files are now.</summary>
    public List<SourceSession> Current => [.. Matching.Concat(_named).Select(Session).Distinct()];

    private IEnumerable<ProviderInfo> Matching => Directory.Exists(run.Home.Providers) ? run.Sites.Matching : [];

    public IEnumerable<string> For(LibraryKind kind) =>
        Matching
            .Where(provider => provider.Matches.Contains($"{kind}", StringComparer.OrdinalIgnoreCase))
            .Select(provider => provider.Source);

    /// <summary>As <see cref="TypedId.Read"/>; and an address that no database has may be a provider's.</summary>
    public ExternalId ReadId(string typed, string? prefix = null)
    {
        var (text, id) = (typed.Trim(), TypedId.TryRead(typed, prefix));
        var isAddress =
            text.StartsWith("http", StringComparison.OrdinalIgnoreCase) && run.Sources.Find(id?.Source) is null;
        if (isAddress && run.Sites.Claim(text) is { } provider)
        {
            _named.Add(provider);
            return run.Sites.IdOf(provider, text);
        }

        _named.AddRange(
            id is not null && SourceNames.IsSite(id.Source)
                ? run.Sites.Providers.Where(each => each.Source == id.Source)
                : []
        );
        return id ?? TypedId.Read(typed, prefix);
    }

    private SourceSession Session(ProviderInfo provider)
    {
        _sessions.TryAdd(
            provider.Source,
            new(run.Sites.Gateway(provider), run.Sites, run.Observer, run.Surroundings.Clock)
        );
        return _sessions[provider.Source];
    }
}
