namespace MetaSync.Catalog.Tracking;

/// <summary>What an import has brought that the catalog lacked.</summary>
/// <param name="Origin">One of <see cref="Core.Values.SourceNames"/>.</param>
public sealed record ImportReport(string Origin)
{
    public int Reads { get; internal set; }

    /// <summary>The books that are open at another page now.</summary>
    public int Progress { get; internal set; }

    /// <summary>The books that were marked as unread there.</summary>
    public int Unread { get; internal set; }

    public int Ratings { get; internal set; }

    /// <summary>The paths of books that are read or begun there, and were not found in the catalog.</summary>
    public IReadOnlyList<string> Unplaced { get; internal set; } = [];

    /// <summary>How the other side's folders were taken.</summary>
    public IReadOnlyList<FolderMatch> Folders { get; internal set; } = [];

    public bool IsFirst { get; internal set; }

    public bool IsEmpty => Reads + Progress + Unread + Ratings == 0;
}

/// <param name="Files">How many of the catalog's files were found through it.</param>
/// <param name="IsProposed">False for a rule of the user's.</param>
public sealed record FolderMatch(Core.Reading.PathRule Rule, int Files, bool IsProposed);
