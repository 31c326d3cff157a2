using MetaSync.Http;

namespace MetaSync.Clients.Kavita;

/// <summary>Where a Kavita server is, and who asks. The address is that of its web pages.</summary>
public sealed record KavitaOptions() : ServiceOptions("http://localhost:5000/", TimeSpan.Zero)
{
    /// <summary>A user's API key. Progress is that user's. It is never printed.</summary>
    public string? ApiKey { internal get; set; }

    /// <inheritdoc/>
    public override ServiceProfile ToProfile() =>
        new()
        {
            Name = "Kavita",
            BaseUrl = BaseUrl,
            HeaderKey = ApiKey is null ? null : new("X-API-Key", ApiKey),
            Classify = KavitaClient.Replies.UnlessPage,
            IsSafeToRepeat = request =>
                request.Method == HttpMethod.Get
                || request.RequestUri!.AbsolutePath.EndsWith("/all-v2", StringComparison.Ordinal),
            Quota = new() { MinInterval = MinInterval },
        };
}
