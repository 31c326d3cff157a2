using MetaSync.Http;

namespace MetaSync.Clients.Komga;

/// <summary>Where a Komga server is, and who asks. The address is that of its web pages.</summary>
public sealed record KomgaOptions() : ServiceOptions("http://localhost:25600/", TimeSpan.Zero)
{
    /// <summary>A user's API key. Progress is that user's. It is never printed.</summary>
    public string? ApiKey { internal get; set; }

    /// <inheritdoc/>
    public override ServiceProfile ToProfile() =>
        new()
        {
            Name = "Komga",
            BaseUrl = BaseUrl,
            HeaderKey = ApiKey is null ? null : new("X-API-Key", ApiKey),
            Classify = KomgaClient.Replies.UnlessPage,
            IsSafeToRepeat = request =>
                request.Method == HttpMethod.Get
                || request.RequestUri!.AbsolutePath.EndsWith("/books/list", StringComparison.Ordinal),
            Quota = new() { MinInterval = MinInterval },
        };
}
