using MetaSync.Core.Text;

namespace MetaSync.Core.Reading;

/// <summary>A file as one machine knows it.</summary>
public sealed record SizedPath(string Path, long Size)
{
    /// <summary>With <c>/</c> between folders and its accents composed, so that two machines' paths compare.</summary>
    public string Path { get; } = PathMap.Spell(Path);

    public string Name => Path[(Path.LastIndexOf('/') + 1)..];

    /// <summary>The name, with that of the folder before it.</summary>
    internal string Ending => string.Join('/', Path.Split('/').TakeLast(2));
}

/// <summary>One folder, as another machine or a container calls it and as this machine does.</summary>
public sealed record PathRule(string Theirs, string Ours)
{
    /// <summary>Reads <c>/data/comics=/mnt/Comics</c>. Null for any other text.</summary>
    public static PathRule? From(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } theirs, { Length: > 0 } ours]
            ? new(PathMap.Spell(theirs), PathMap.Spell(ours))
            : null;

    public override string ToString() => $"{Theirs}/={Ours}/";

    internal bool Covers(string path) => $"{path}/".StartsWith($"{Theirs}/", StringComparison.Ordinal);
}

/// <summary>Turns another machine's paths into this one's.</summary>
/// <param name="Rules">The first that covers a path decides.</param>
public sealed record PathMap(IReadOnlyList<PathRule> Rules)
{
    public static string Spell(string path) => Folding.Compose(path).Replace('\\', '/').TrimEnd('/');

    /// <summary>
    /// These rules, and more for the paths that they do not cover. Each file that both machines have, with one name and
    /// either one size or one folder's name, speaks for the folders at which its two paths part.
    /// </summary>
    /// <param name="folders">The other machine's library folders, above which no rule goes.</param>
    public PathMap Extended(IEnumerable<SizedPath> theirs, IReadOnlyList<SizedPath> ours, IEnumerable<string> folders)
    {
        var (open, tops) = (
            theirs.Where(file => file.Name != file.Path && Map(file.Path) is null).ToList(),
            folders.Select(Spell).ToHashSet()
        );
        var votes = Pairs(open, ours, file => (file.Name, file.Size))
            .Concat(Pairs(open, ours, file => file.Ending))
            .DistinctBy(pair => pair.Theirs)
            .CountBy(pair => Parting(pair.Theirs, pair.Ours, tops))
            .OrderByDescending(vote => vote.Value)
            .ThenBy(vote => vote.Key.Theirs.Length);
        var proposed = new List<PathRule>();
        foreach (var (rule, _) in votes.Where(vote => !proposed.Exists(stronger => stronger.Covers(vote.Key.Theirs))))
        {
            proposed.Add(rule);
        }

        return new([.. Rules, .. proposed]);
    }

    public PathRule? RuleFor(string path) => Rules.FirstOrDefault(rule => rule.Covers(path));

    /// <summary>Null where no rule covers the path.</summary>
    public string? Map(string path) => RuleFor(path) is var (theirs, ours) ? ours + path[theirs.Length..] : null;

    /// <summary>The files that are the only ones with their key, on both sides.</summary>
    private static IEnumerable<(string Theirs, string Ours)> Pairs<TKey>(
        IEnumerable<SizedPath> theirs,
        IEnumerable<SizedPath> ours,
        Func<SizedPath, TKey> key
    ) =>
        from their in theirs.GroupBy(key)
        join our in ours.GroupBy(key) on their.Key equals our.Key
        where their.Count() == 1 && our.Count() == 1
        select (their.First().Path, our.First().Path);

    private static PathRule Parting(string theirs, string ours, HashSet<string> tops)
    {
        while (
            !tops.Contains(theirs)
            && theirs.LastIndexOf('/') is >= 0 and var their
            && ours.LastIndexOf('/') is >= 0 and var our
            && theirs[their..] == ours[our..]
        )
        {
            (theirs, ours) = (theirs[..their], ours[..our]);
        }

        return new(theirs, ours);
    }
}
