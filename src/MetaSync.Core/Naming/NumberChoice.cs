namespace MetaSync.Core.Naming;

/// <summary>Decides which of the numbers in a name is the issue's, since titles have numbers too.</summary>
internal static class NumberChoice
{
    /// <param name="numbers">The bare numbers that follow some title, in order.</param>
    public static Mark? Among(List<Mark> numbers, NameBody body, Mark? volume)
    {
        // Before an ordinal a number is the title's ("Mob Psycho 100 v02"), and further on it is a story's.
        if (volume is not null)
        {
            return numbers.Find(number => number.Start >= volume.End && FollowsAtOnce(number, volume, body))
                ?? numbers.FindLast(number => number.End <= volume.Start && (IsPadded(number) || IsYear(volume)));
        }

        return numbers.Find(IsPadded) ?? FirstOutsideTitle(numbers, body);
    }

    public static bool IsPadded(Mark number) => number.Value.TrimStart('-') is ['0', >= '0' and <= '9', ..];

    public static bool IsYear(Mark number) => NamePatterns.Year().IsMatch(number.Value);

    private static bool FollowsAtOnce(Mark number, Mark volume, NameBody body) =>
        body.Words(volume.End, number.Start) is not { } between
        || between.Equals("annual", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The first number, since a story's title follows it. But one that another follows directly is the title's
    /// (<c>Spider-Man 2099 12</c>), and so is a small one or a year where the name ends in another.
    /// </summary>
    private static Mark? FirstOutsideTitle(List<Mark> numbers, NameBody body)
    {
        foreach (var (number, next) in numbers.Zip(numbers.Skip(1)))
        {
            var isYearOfIssue = IsYear(next) && next == numbers[^1];
            var touchesNext = body.Text[number.End..next.Start].Trim(' ', ',').Length == 0;
            var endsInAnother = body.Words(numbers[^1].End, body.Text.Length) is null;
            var isTitleLike = number.Value.Length is 1 or 4 || numbers[^1].Value.Length == 3;
            if (isYearOfIssue || !(touchesNext || (isTitleLike && endsInAnother)))
            {
                return number;
            }
        }

        return numbers.LastOrDefault();
    }
}
