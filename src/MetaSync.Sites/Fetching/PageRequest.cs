namespace MetaSync.Sites.Fetching;

/// <param name="Reach">The hosts that it and its redirects may go to.</param>
internal sealed record PageRequest(Uri Address, Reach Reach)
{
    public HttpMethod Method { get; init; } = HttpMethod.Get;

    public (string Text, string Type)? Body { get; init; }

    /// <summary>They may hold credentials, so they follow no redirect to another host.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; init; } = new Dictionary<string, string>();

    public Uri? Referer { get; init; }

    /// <summary>For a page that its scripts build: a selector that is there once they have.</summary>
    public string? RenderedBy { get; init; }

    /// <summary>The provider's own pace, where that is slower than the user's.</summary>
    public TimeSpan Interval { get; init; }

    /// <summary>What the site's pages are in, where they do not say so truly.</summary>
    public string? Encoding { get; init; }

    public bool IsSitemap { get; init; }

    /// <summary>As in a browser, only 307 and 308 repeat a POST.</summary>
    public PageRequest RedirectedTo(Uri target, int status) =>
        this with
        {
            Address = target,
            Method = status is 307 or 308 ? Method : HttpMethod.Get,
            Body = status is 307 or 308 ? Body : null,
            Headers = Reach.OriginOf(target) == Reach.OriginOf(Address) ? Headers : new Dictionary<string, string>(),
        };
}
