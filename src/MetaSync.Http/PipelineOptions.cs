namespace MetaSync.Http;

/// <summary>How requests are sent, whatever the service.</summary>
public sealed record PipelineOptions
{
    /// <summary>Names the program truthfully, such as <c>MetaSync/1.0</c>.</summary>
    public required string UserAgent { get; init; }

    /// <summary>Holds the quota logs. Every process that names the same folder shares one budget.</summary>
    public required string StateFolder { get; init; }

    /// <summary>Holds answers for conditional requests, and may be emptied at any time. Null for no cache.</summary>
    public string? CacheFolder { get; init; }

    /// <summary>Answer from the cache alone.</summary>
    public bool Offline { get; init; }

    /// <summary>Save each exchange here as a WireMock mapping.</summary>
    public string? RecordFolder { get; init; }

    /// <summary>Answer from the WireMock mappings here, with no network.</summary>
    public string? ReplayFolder { get; init; }

    /// <summary>The longest wait for quota. A longer one throws <see cref="ServiceFailure.QuotaSpent"/>.</summary>
    public TimeSpan LongestWait { get; init; } = TimeSpan.FromSeconds(130);

    /// <summary>
    /// How often a request is sent again after a 429 or, if it is safe to repeat, a 5xx or a broken connection.
    /// </summary>
    public int Retries { get; init; } = 3;

    /// <summary>The wait before the first retry. It doubles with each.</summary>
    public TimeSpan RetryDelay { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>Keep it above a proxy's 60 seconds: a firewall may ban a client that abandons its requests.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(100);

    /// <summary>The most bytes in an answer. A longer one is <see cref="ServiceFailure.Invalid"/>.</summary>
    public int LargestResponse { get; init; } = 32 << 20;

    /// <summary>Times the quota's windows and every wait.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>
    /// Makes the handler that takes the socket's place, given the socket. Null for the socket itself.
    /// </summary>
    public Func<SocketsHttpHandler, HttpMessageHandler>? Transport { get; init; }

    /// <summary>Told of each wait for quota before it begins.</summary>
    public Action<TimeSpan>? OnWait { get; init; }
}
