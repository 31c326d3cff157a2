namespace MetaSync.Core.Sites;

/// <summary>One step of a provider's trial.</summary>
/// <param name="Found">What it found, or why it failed; null for a part that is defined and found nothing.</param>
public sealed record TrialLine(string Step, string Part, string? Found, bool IsFailure = false);

/// <summary>The providers as their files are now. A file that changes is read anew at the next call.</summary>
public interface IProviderRegistry
{
    IReadOnlyList<ProviderInfo> Providers { get; }

    IReadOnlyList<ProviderProblem> Problems { get; }

    /// <exception cref="UsageException">There is none of that id.</exception>
    IContentSource Open(string id);

    /// <summary>What reads an address that the user has named: its provider, or else a reader of any article.</summary>
    /// <param name="id">The provider that the user has chosen for it, whatever its host.</param>
    /// <exception cref="UsageException">It is no address, or its site has no books.</exception>
    IContentSource SourceFor(string address, string? id);

    /// <summary>Installs a definition in any supported format, as it is.</summary>
    /// <param name="mayReach">Asked with the private addresses that a script wants, if there are any.</param>
    /// <exception cref="UsageException">It defines no provider that can be run.</exception>
    Task<IReadOnlyList<ProviderInfo>> AddAsync(string file, Func<IReadOnlyList<string>, Task<bool>> mayReach);

    /// <summary>Runs each step on a page, or on the provider's own example.</summary>
    Task<IReadOnlyList<TrialLine>> TryAsync(string id, string? address, CancellationToken token);
}
