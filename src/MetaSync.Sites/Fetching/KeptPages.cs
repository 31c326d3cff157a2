namespace MetaSync.Sites.Fetching;

/// <summary>The pages of a list or a chapter that has been read only in part.</summary>
internal sealed class KeptPages(string folder)
{
    /// <summary>A request with a body or headers of its own may be a login, whose answer is not to be kept.</summary>
    public async Task<Page> ThroughAsync(PageRequest request, Func<Task<Page>> send)
    {
        if (request.Method != HttpMethod.Get || request.Headers.Count > 0)
        {
            return await send();
        }

        var file = StateFile<Kept>.In(folder, $"{request.Address.AbsoluteUri} {request.RenderedBy}");
        if (file.Read() is { Bytes: { } bytes } kept)
        {
            return new(kept.MovedTo ?? request.Address, 200, bytes) { Charset = kept.Charset };
        }

        var page = await send();
        if (page.Status == 200)
        {
            file.Write(
                new()
                {
                    MovedTo = page.Address == request.Address ? null : page.Address,
                    Charset = page.Charset,
                    Bytes = page.Bytes,
                }
            );
        }

        return page;
    }

    internal sealed class Kept
    {
        public Uri? MovedTo { get; init; }

        public string? Charset { get; init; }

        public byte[]? Bytes { get; init; }
    }
}
