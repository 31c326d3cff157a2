using MetaSync.Clients;
using MetaSync.Clients.Metron;
using MetaSync.Core.Reading;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Metron;

/// <summary>The user's collection, pull list and wish list at Metron.</summary>
public sealed class MetronTracker(MetronClient client) : IScrobbler
{
    /// <summary>Up to this many series are asked for at once, without a look at the whole collection's size.</summary>
    private const int FewSeries = 2;

    public string Name => SourceNames.Metron;

    private MetronAccount Account => client.Account;

    public Task CheckAsync(CancellationToken token) => client.SeriesTypes().PageAsync(1, token).Translated();

    public async Task<AccountItem> ScrobbleAsync(
        ExternalId issue,
        DateTimeOffset at,
        int? rating,
        CancellationToken token
    ) => ToItem(await Account.ScrobbleAsync(issue.Number(), at, rating, token).Translated());

    public Task<bool> RateAsync(AccountItem item, int? rating, CancellationToken token) =>
        Account.RateAsync(item.Key!.Value, rating, token).Translated();

    /// <summary>The first page of the whole tells whether its other pages are fewer than the series.</summary>
    public async Task<AccountItems> CollectionAsync(
        IReadOnlyList<ExternalId>? series,
        bool onlyRead,
        CancellationToken token
    )
    {
        var whole = Account.Collection(new() { IsRead = onlyRead ? true : null });
        if (series is not { Count: <= FewSeries })
        {
            var pages = await PagesAsync(whole, token, page =>
                !((page.Total - 1) / MetronClient.PageSize > series?.Count)
            );
            if (series is null || IsWhole(pages, item => item.Id))
            {
                return ToItems(pages, item => item.Id, ToItem);
            }
        }

        var parts = new List<AccountItems>();
        foreach (var id in series)
        {
            parts.Add(
                ToItems(
                    await PagesAsync(Account.Collection(new() { SeriesId = id.Number() }), token),
                    item => item.Id,
                    ToItem
                )
            );
        }

        return new([.. parts.SelectMany(part => part.Items)], parts.TrueForAll(part => part.IsWhole));
    }

    public async Task<AccountItems> ListAsync(AccountList list, CancellationToken token) =>
        list switch
        {
            AccountList.Collection => await CollectionAsync(null, onlyRead: false, token),
            AccountList.PullList => ToItems(await PagesAsync(Account.PullList(), token), pulled => pulled.Id, ToItem),
            _ => ToItems(
                await PagesAsync(Account.WishList(), token),
                wish => wish.Id,
                wish => wish.Status is "Acquired" ? null : ToItem(wish)
            ),
        };

    public async Task<AccountItem> AddAsync(AccountList list, AccountItem item, CancellationToken token) =>
        list switch
        {
            AccountList.Collection => ToItem(
                await Account.CollectAsync(item.Id.Number(), BookFormat.Digital, token).Translated()
            ),
            AccountList.WishList => ToItem(await Account.WishAsync(item.Id.Number(), token).Translated()),
            _ => await Account.PullAsync(item.Id.Number(), token).Translated()
                ? item
                : throw new SourceException(SourceTrouble.Failed, $"Metron has no {item.Id}."),
        };

    public Task RemoveAsync(AccountList list, AccountItem item, CancellationToken token) =>
        list switch
        {
            AccountList.PullList => Account.StopPullingAsync(item.Id.Number(), token).Translated(),
            AccountList.WishList => Account.RemoveWishAsync(item.Key!.Value, token).Translated(),
            _ => throw new ArgumentOutOfRangeException(nameof(list), "An item's reads would go with it."),
        };

    public Task AcquireAsync(AccountItem wish, CancellationToken token) =>
        Account.AcquireAsync(wish.Key!.Value, token).Translated();

    private static async Task<List<Page<T>>> PagesAsync<T>(
        Listing<T> list,
        CancellationToken token,
        Func<Page<T>, bool>? isWorthIt = null
    ) => await list.PagesAsync(token).Translated(token).TakeWhile(isWorthIt ?? (_ => true)).ToListAsync(token);

    /// <summary>Rows that tie in Metron's order may trade pages, and so may all while the list is changed.</summary>
    private static bool IsWhole<T>(List<Page<T>> pages, Func<T, int> key) =>
        pages.SelectMany(page => page.Results).DistinctBy(key).Count() is var rows
        && pages.Count > 0
        && pages.TrueForAll(page => page.Total == rows);

    private static AccountItems ToItems<T>(List<Page<T>> pages, Func<T, int> key, Func<T, AccountItem?> toItem) =>
        new(
            [.. pages.SelectMany(page => page.Results).DistinctBy(key).Select(toItem).OfType<AccountItem>()],
            IsWhole(pages, key)
        );

    private static AccountItem ToItem(CollectionItem item) =>
        ToItem(item.Id, item.Issue) with
        {
            IsInPrint = item.BookFormat is not (null or "Digital"),
            Rating = item.Rating is >= 1 and <= 5 ? item.Rating : null,
            IsRead = item.IsRead,
            Reads = [.. item.ReadDates.Select(read => read.ReadDate)],
        };

    private static AccountItem ToItem(Wish wish) => ToItem(wish.Id, wish.Issue);

    private static AccountItem ToItem(PulledSeries pulled) =>
        new(MetronRecords.Id(IdKind.Series, pulled.Series.Id), pulled.Series.Label);

    private static AccountItem ToItem(int key, IssueRow issue) =>
        new(MetronRecords.Id(IdKind.Issue, issue.Id), $"{MetronLists.ToEntry(issue)}")
        {
            Key = key,
            SeriesId = issue.Series.Id is { } series ? MetronRecords.Id(IdKind.Series, series) : null,
        };
}
