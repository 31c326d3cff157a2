using MetaSync.Core.Values;

namespace MetaSync.Core.Reading;

/// <summary>The lists of a user's account. The names are stored, so they never change.</summary>
public enum AccountList
{
    Collection,
    PullList,
    WishList,
}

/// <summary>An issue or a series on one of the account's lists.</summary>
public sealed record AccountItem(ExternalId Id, string Label)
{
    /// <summary>The item's own id, where the list gives it one.</summary>
    public int? Key { get; init; }

    public ExternalId? SeriesId { get; init; }

    public bool IsInPrint { get; init; }

    public int? Rating { get; init; }

    /// <summary>True also for one that is marked as read with no date.</summary>
    public bool IsRead { get; init; }

    public IReadOnlyList<DateTimeOffset> Reads { get; init; } = [];
}

/// <param name="IsWhole">False where rows slipped between pages, so that an item's absence proves nothing.</param>
public sealed record AccountItems(IReadOnlyList<AccountItem> Items, bool IsWhole);
