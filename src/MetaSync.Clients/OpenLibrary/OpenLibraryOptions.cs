using MetaSync.Http;

namespace MetaSync.Clients.OpenLibrary;

/// <summary>Where Open Library is, and the limits to keep. It needs no account.</summary>
public sealed record OpenLibraryOptions() : ServiceOptions("https://openlibrary.org/", TimeSpan.FromSeconds(1))
{
    private const int RequestsPerMinute = 180;

    /// <inheritdoc/>
    public override ServiceProfile ToProfile() =>
        new()
        {
            Name = "Open Library",
            BaseUrl = BaseUrl,
            Classify = OpenLibraryClient.Replies.UnlessJson,
            Quota = new()
            {
                MinInterval = MinInterval,
                Windows = [new("minute", RequestsPerMinute, TimeSpan.FromMinutes(1))],
            },
        };
}
