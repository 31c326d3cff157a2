using MetaSync.Core.Reading;

namespace MetaSync.Catalog.Collecting;

/// <summary>The names are shown, so they never change.</summary>
public enum AccountAction
{
    /// <summary>It goes onto the account's list.</summary>
    Add,

    /// <summary>It comes off the account's list.</summary>
    Remove,

    /// <summary>A wish whose issue is owned now is marked as fulfilled, and the issue collected.</summary>
    Acquire,

    /// <summary>It is on the account's list, and comes into the catalog.</summary>
    Take,

    /// <summary>It has left the account's list, and leaves the catalog's.</summary>
    Drop,
}

public sealed record AccountChange(AccountAction Action, AccountItem Item)
{
    public bool IsSent => Action is AccountAction.Add or AccountAction.Remove or AccountAction.Acquire;
}

/// <summary>What an exchange of one list would do, on both sides. Making one changes nothing.</summary>
public sealed record AccountPlan(AccountList List, IReadOnlyList<AccountChange> Changes)
{
    /// <summary>The issues or series that were meant, and have no id at the tracker.</summary>
    public int WithoutId { get; init; }

    /// <summary>Whether it saves an item of the collection, which can erase a rating.</summary>
    public bool Collects =>
        Changes.Any(change =>
            change.Action is AccountAction.Acquire
            || (List, change.Action) is (AccountList.Collection, AccountAction.Add)
        );

    internal IReadOnlyList<AccountItem> Theirs { get; init; } = [];
}

public sealed record AccountReport(int Changed, int Failed);
