using MetaSync.Core.Sources;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites;

/// <summary>
/// One provider's requests: within its reach, at its pace, and to a mirror while its own address is down.
/// </summary>
/// <param name="given">The addresses that the user has named. Naming one grants its host.</param>
/// <param name="warn">Takes a place and a clause.</param>
internal sealed class Site(
    Provider provider,
    SiteSettings settings,
    Fetcher fetcher,
    IReadOnlyCollection<string> given,
    Action<string, string> warn
)
{
    /// <summary>A shorter one would blank ordinary words, and so give itself away.</summary>
    private const int ShortestSecret = 6;

    private readonly List<Uri> _origins = [.. provider.Mirrors.Prepend(provider.Info.Address).OfType<Uri>()];
    private readonly HashSet<(string, string)> _warned = [];
    private (PageRequest Request, Page Page)? _last;
    private int _answering;

    public Provider Provider => provider;

    public SiteSettings Settings => settings;

    public Fetcher Fetcher => fetcher;

    public IReadOnlyCollection<string> Given => given;

    public KeptPages? Kept { get; set; }

    public StateFile<ProviderState> State { get; } = ProviderState.Of(settings, provider.Info.Id);

    /// <summary>
    /// Rules may follow a page to any public host, and to the private ones that their file names, which its owner can
    /// read. A script gets only the public ones that it declares.
    /// </summary>
    private Reach Reach
    {
        get
        {
            var state = State.Read();
            var written = provider.Script is null ? provider.Hosts.Where(IsPrivate) : [];
            return new(
                provider.Info.Id,
                provider.Script is null ? null : provider.Hosts,
                [.. written, .. state.Grants, .. Places(given)]
            )
            {
                Own = [.. Places(state.Settings.Values)],
            };

            static IEnumerable<string> Places(IEnumerable<string> addresses) =>
                addresses.Select(text => Reach.Address(text)).OfType<Uri>().Select(Reach.PlaceOf);
        }
    }

    public static bool IsPrivate(string host) =>
        Reach.Address($"http://{host}/") is { } address && Reach.IsPrivate(address);

    public bool Claims(Uri address) => provider.Hosts.Concat(Reach.Own).Any(host => Reach.Fits(host, address));

    public bool IsHome(Uri address) =>
        _origins.Exists(origin =>
            Reach.Fits(origin.Authority, address)
            && (origin.Port == address.Port || (origin.IsDefaultPort && address.IsDefaultPort))
        );

    public Uri Locate(string address) =>
        Reach.Address(address, provider.Info.Address)
        ?? throw Trouble.Failed($"The provider {provider.Info.Id} has given \"{address}\", which is no web address.");

    public PageRequest Request(string address) =>
        new(Locate(address), Reach)
        {
            Interval = provider.Interval,
            Encoding = provider.Encoding,
            Referer = provider.SendsReferer ? provider.Info.Address : null,
        };

    /// <summary>A script's words, without the values of its settings.</summary>
    public string Hide(string text) =>
        State
            .Read()
            .Settings.Values.Where(value => value.Length >= ShortestSecret && Reach.Address(value) is null)
            .Aggregate(text, (rest, secret) => rest.Replace(secret, "[setting]"));

    public void Warn(string place, string problem)
    {
        if (_warned.Add((place, problem)))
        {
            warn(place, problem);
        }
    }

    /// <summary>The last is kept, since one page often has both what is said of an issue and what it shows.</summary>
    public async Task<Page> PageAsync(string address, string? renderedBy, CancellationToken token)
    {
        var request = Request(address) with { RenderedBy = renderedBy };
        if (_last is not var (last, page) || (last.Address, last.RenderedBy) != (request.Address, renderedBy))
        {
            page = Fetcher.EnsureFound(await SendAsync(request, token));
            _last = (request, page);
        }

        return page;
    }

    public async Task<byte[]> FileAsync(string address, string page, CancellationToken token)
    {
        var request = Request(address) with
        {
            Referer = Reach.Address(page) is { } named ? new(named.Shown()) : provider.Info.Address,
        };
        var reach = provider.Script is { HasPicturesAnywhere: true }
            ? request.Reach with
            {
                Hosts = null,
            }
            : request.Reach;
        return Fetcher.EnsureFound(await SendAsync(request with { Reach = reach }, token)).Bytes;
    }

    /// <summary>The answer, whatever its status. A mirror that has answered is asked first from then on.</summary>
    public Task<Page> SendAsync(PageRequest request, CancellationToken token) =>
        Kept is null || fetcher.Saved.Find(request.Address) is not null
            ? AskAsync(request, token)
            : Kept.ThroughAsync(request, () => AskAsync(request, token));

    private async Task<Page> AskAsync(PageRequest request, CancellationToken token)
    {
        if (provider.Info.TakesGivenUrlsOnly && !given.Any(address => Locate(address) == request.Address))
        {
            throw Trouble.Failed(
                $"{request.Address.Shown()} is not fetched: "
                    + $"the provider {provider.Info.Id} reads only the pages that you name."
            );
        }

        if (_origins.Count < 2 || !IsHome(request.Address) || fetcher.Saved.Find(request.Address) is not null)
        {
            return await fetcher.FetchAsync(request, token);
        }

        for (var left = _origins.Count - 1; ; left--, _answering = (_answering + 1) % _origins.Count)
        {
            try
            {
                var page = await fetcher.FetchAsync(
                    request with
                    {
                        Address = new(_origins[_answering], request.Address.PathAndQuery),
                    },
                    token
                );
                if (page.Status < 500 || left == 0)
                {
                    return page;
                }
            }
            catch (SourceException error) when (left > 0 && error.IsOutage())
            {
                // The next may be up.
            }
        }
    }
}
