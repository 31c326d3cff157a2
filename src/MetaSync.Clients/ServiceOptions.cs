using MetaSync.Http;

namespace MetaSync.Clients;

/// <summary>Where a service is, who asks, and the limits to keep.</summary>
public abstract record ServiceOptions
{
    private protected ServiceOptions(string baseUrl, TimeSpan minInterval) =>
        (BaseUrl, MinInterval) = (new(baseUrl), minInterval);

    /// <summary>Where the API is. Credentials are sent to no other scheme, host or port.</summary>
    public Uri BaseUrl { get; set; }

    /// <summary>The least time from one request to the next.</summary>
    public TimeSpan MinInterval { get; set; }

    /// <summary>Describes the service to a <see cref="Pipeline"/>.</summary>
    public abstract ServiceProfile ToProfile();

    /// <summary>The type and the host. A record's own text would show every property, secrets included.</summary>
    public sealed override string ToString() => $"{GetType().Name} for {BaseUrl.Host}";
}
