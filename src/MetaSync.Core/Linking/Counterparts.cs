using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Linking;

/// <summary>Judges whether the records of two databases describe one thing. In doubt, they do not.</summary>
public static class Counterparts
{
    /// <summary>Databases round an issue that is sold at the turn of a month differently.</summary>
    private const int MonthsOfRounding = 1;

    private const int MonthsWithinAYear = 11;

    /// <summary>Pairs the issues of two linked series that have one number, and dates that fit.</summary>
    /// <param name="isKnownToDiffer">
    /// True where some issue is numbered otherwise there, so that only a date can tell.
    /// </param>
    public static List<(SourceIssue Ours, SourceIssue Theirs)> Pair(
        IReadOnlyList<SourceIssue> ours,
        IReadOnlyList<SourceIssue> theirs,
        bool isKnownToDiffer = false
    )
    {
        var byNumber = theirs
            .SelectMany(issue => issue.Numbers().Distinct(), (issue, number) => (issue, number))
            .ToLookup(each => each.number, each => each.issue);
        var pairs = (
            from issue in ours
            from other in issue.Numbers().SelectMany(number => byNumber[number]).DistinctBy(other => other.Id)
            where MonthsApart(issue, other) is null or <= MonthsWithinAYear
            select (Ours: issue, Theirs: other)
        ).ToList();
        if (isKnownToDiffer || MayBeShifted(ours, theirs, pairs))
        {
            pairs.RemoveAll(pair => !ShareMonth(pair.Ours, pair.Theirs));
        }

        var uses = pairs.SelectMany(pair => new[] { pair.Ours.Id, pair.Theirs.Id }).CountBy(id => id).ToDictionary();
        return pairs.FindAll(pair => uses[pair.Ours.Id] == 1 && uses[pair.Theirs.Id] == 1);
    }

    /// <summary>Whether dates bear out that two series, which only their names link, are one.</summary>
    public static bool AreConvincing(
        IReadOnlyList<(SourceIssue Ours, SourceIssue Theirs)> pairs,
        int issuesOfShorter
    ) =>
        pairs.Count * 2 >= issuesOfShorter
        && pairs.Select(pair => MonthsApart(pair.Ours, pair.Theirs)).OfType<int>().ToList() is [_, ..] dated
        && dated.Count(apart => apart <= MonthsOfRounding) * 4 >= dated.Count * 3;

    /// <summary>Whether nothing speaks against an id that a file holds being the issue that it is matched to.</summary>
    public static bool MayBeOneIssue(
        SourceSeries series,
        SourceIssue issue,
        SourceSeries otherSeries,
        SourceIssue other
    ) =>
        MayBeOneRun(series, otherSeries)
        && (
            issue.Numbers().Intersect(other.Numbers()).Any() || (series.IsCollection && series.Name != otherSeries.Name)
        )
        && MonthsApart(issue, other) is null or <= MonthsWithinAYear;

    public static bool MayBeOneRun(SourceSeries series, SourceSeries other) =>
        Likeness(series, other)
            .Any(likeness =>
                likeness >= TitleLikeness.Near || (likeness is TitleLikeness.Offshoot && series.IsCollection)
            );

    /// <summary>The only one of some series that has this one's title and first year, and nothing against it.</summary>
    public static SourceSeries? Namesake(SourceSeries series, IEnumerable<SourceSeries> found) =>
        found
            .DistinctBy(other => other.Id)
            .Where(other =>
                series.YearBegan is not null
                && other.YearBegan == series.YearBegan
                && other.IsCollection == series.IsCollection
            )
            .Where(other => Likeness(series, other).Contains(TitleLikeness.Same) && IsNovel(other) == IsNovel(series))
            .Where(other => (series.Language ?? other.Language) == (other.Language ?? series.Language))
            .Where(other =>
                series.Publisher is null
                || other.Publisher is null
                || EditionEvidence.IsOnePublisher(series.Publisher, other.Publisher)
            )
            .Where(other => !LinksDisagree(series, other) && !CreatorsDisagree(series, other))
            .ToList()
            is [var only]
            ? only
            : null;

    /// <summary>
    /// Whether two records that are said to be one are plainly not: a novel and a manga, or other titles of other
    /// dates.
    /// </summary>
    public static bool AreStrangers(
        SourceSeries series,
        SourceIssue? issue,
        SourceSeries otherSeries,
        SourceIssue? other
    )
    {
        var hasOtherTitle = Likeness(series, otherSeries)
            .DefaultIfEmpty(TitleLikeness.Same)
            .All(likeness => likeness is TitleLikeness.Unrelated);
        return (SourceTraits.GrainOf(series.Id.Source), SourceTraits.GrainOf(otherSeries.Id.Source)) switch
        {
            (Grain.Issue, Grain.Issue) when issue is not null && other is not null => hasOtherTitle
                && MonthsApart(issue, other) > MonthsWithinAYear,
            (Grain.Issue, Grain.Issue) => hasOtherTitle && Math.Abs(series.YearBegan - otherSeries.YearBegan ?? 0) > 1,
            (Grain.Series, Grain.Series) => IsNovel(series) != IsNovel(otherSeries)
                || (
                    hasOtherTitle
                    && (
                        Math.Abs(series.YearBegan - otherSeries.YearBegan ?? 0) > 1
                        || CreatorsDisagree(series, otherSeries)
                    )
                ),
            _ => false,
        };
    }

    /// <summary>
    /// One database may count from 0 where the other counts from 1. Then equal numbers have unequal months, and an
    /// issue that is left over has the very month of one that was paired.
    /// </summary>
    private static bool MayBeShifted(
        IReadOnlyList<SourceIssue> ours,
        IReadOnlyList<SourceIssue> theirs,
        List<(SourceIssue Ours, SourceIssue Theirs)> pairs
    )
    {
        var uneven = pairs.FindAll(pair => MonthsApart(pair.Ours, pair.Theirs) > 0);
        var paired = pairs.SelectMany(pair => new[] { pair.Ours.Id, pair.Theirs.Id }).ToHashSet();
        return theirs.Any(left => !paired.Contains(left.Id) && uneven.Exists(pair => ShareMonth(pair.Ours, left)))
            || ours.Any(left => !paired.Contains(left.Id) && uneven.Exists(pair => ShareMonth(left, pair.Theirs)));
    }

    private static bool ShareMonth(SourceIssue one, SourceIssue other) =>
        one.CoverDate?.Month is not null && other.CoverDate?.Month is not null && MonthsApart(one, other) is 0;

    private static IEnumerable<TitleLikeness> Likeness(SourceSeries one, SourceSeries other) =>
        one.Titles().SelectMany(_ => other.Titles(), (title, theirs) => title.Compare(theirs));

    private static bool IsNovel(SourceSeries series) =>
        series.Format?.Contains("novel", StringComparison.OrdinalIgnoreCase) is true && !series.IsCollection;

    private static bool LinksDisagree(SourceSeries one, SourceSeries other) =>
        one
            .Links.Append(one.Id)
            .Any(id => other.Links.Append(other.Id).Any(theirs => theirs.Source == id.Source && theirs != id));

    /// <summary>Names are romanised and ordered variously, so one word in common is enough.</summary>
    private static bool CreatorsDisagree(SourceSeries one, SourceSeries other) =>
        (CreatorWords(one), CreatorWords(other)) is ([_, ..] ours, [_, ..] theirs) && !ours.Intersect(theirs).Any();

    private static List<string> CreatorWords(SourceSeries series) =>
        [.. Fields.Credits.SelectMany(credit => series.Metadata?.List(credit) ?? []).SelectMany(Folding.Words)];

    /// <summary>Null where either has no date. A date with no month is as near as its year allows.</summary>
    private static int? MonthsApart(SourceIssue one, SourceIssue other) =>
        (one.CoverDate ?? one.StoreDate, other.CoverDate ?? other.StoreDate) switch
        {
            ({ Month: { } month } date, { Month: { } theirMonth } theirs) => Math.Abs(
                ((date.Year - theirs.Year) * 12) + month - theirMonth
            ),
            ({ } date, { } theirs) => Math.Abs(date.Year - theirs.Year) * MonthsWithinAYear,
            _ => null,
        };
}
