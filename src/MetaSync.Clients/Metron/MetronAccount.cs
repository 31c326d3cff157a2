using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.Metron;

/// <summary>
/// The user's data at Metron. Saving an item makes its rating public, and one with no rating erases the stars that the
/// user gave on the issue's web page. Any trouble is a <see cref="ServiceException"/>.
/// </summary>
public sealed class MetronAccount
{
    private readonly IMetronAccountApi _api;

    internal MetronAccount(HttpClient http) =>
        _api = RestService.ForGenerated<IMetronAccountApi>(http, MetronClient.Settings);

    private static Replies Replies => MetronClient.Replies;

    /// <summary>The collection, by series and cover date.</summary>
    public Listing<CollectionItem> Collection(CollectionFilter? filter = null) =>
        new(Replies, (page, token) => _api.ListCollection(filter, page, token));

    /// <summary>
    /// Adds a read, and a digital item if there is none. Each call adds another, which only the web site can remove.
    /// Where a failure <see cref="ServiceException.MayHaveActed"/>, wait a minute and look for the instant among the
    /// item's <see cref="CollectionItem.ReadDates"/> before calling again.
    /// </summary>
    /// <param name="issueId">The issue that was read.</param>
    /// <param name="readAt">It is kept to the microsecond.</param>
    /// <param name="rating">From 1 to 5; null leaves the item's.</param>
    /// <param name="token">Cancels the call, which may have arrived all the same.</param>
    public Task<CollectionItem> ScrobbleAsync(
        int issueId,
        DateTimeOffset readAt,
        int? rating = null,
        CancellationToken token = default
    ) => Replies.ContentAsync(_api.Scrobble(new(issueId, FilterFormatter.Spell(readAt), rating), token));

    /// <summary>Adds an issue to the collection. One that is there already stays as it is.</summary>
    public Task<CollectionItem> CollectAsync(int issueId, BookFormat format, CancellationToken token = default) =>
        Replies.ContentAsync(_api.Collect(new(issueId, format.ToString().ToUpperInvariant()), token));

    /// <summary>Sets an item's rating from 1 to 5, or clears it. False where there is no such item.</summary>
    public Task<bool> RateAsync(int itemId, int? rating, CancellationToken token = default) =>
        Replies.DoneAsync(_api.Rate(itemId, new(rating), token));

    /// <summary>The series on the pull list.</summary>
    public Listing<PulledSeries> PullList() => new(Replies, _api.ListPullList);

    /// <summary>Puts a series on the pull list. False where there is no such series.</summary>
    public Task<bool> PullAsync(int seriesId, CancellationToken token = default) =>
        Replies.DoneAsync(_api.Pull(new(seriesId), token));

    /// <summary>Takes a series off the pull list. False where it was not on it.</summary>
    public Task<bool> StopPullingAsync(int seriesId, CancellationToken token = default) =>
        Replies.DoneAsync(_api.StopPulling(seriesId, token));

    /// <summary>The wish list, with what has been acquired.</summary>
    public Listing<Wish> WishList() => new(Replies, _api.ListWishes);

    /// <summary>Puts an issue on the wish list. One that is there already stays as it is.</summary>
    public Task<Wish> WishAsync(int issueId, CancellationToken token = default) =>
        Replies.ContentAsync(_api.Wish(new(issueId), token));

    /// <summary>Marks a wish as acquired, and collects its issue. False where there is no such wish.</summary>
    public Task<bool> AcquireAsync(int wishId, CancellationToken token = default) =>
        Replies.DoneAsync(_api.Acquire(wishId, new(), token));

    /// <summary>Takes a wish off the list. False where there is no such wish.</summary>
    public Task<bool> RemoveWishAsync(int wishId, CancellationToken token = default) =>
        Replies.DoneAsync(_api.RemoveWish(wishId, token));
}
