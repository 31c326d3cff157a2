namespace MetaSync.Core.Text;

/// <summary>Orders names as a person counts: <c>2</c> before <c>10</c>, case ignored, in every culture alike.</summary>
public sealed class NaturalOrder : IComparer<string>
{
    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y)
    {
        var left = x.AsSpan();
        var right = y.AsSpan();
        while (!left.IsEmpty && !right.IsEmpty)
        {
            var order =
                char.IsAsciiDigit(left[0]) && char.IsAsciiDigit(right[0])
                    ? CompareNumbers(TakeDigits(ref left), TakeDigits(ref right))
                    : TakeRank(ref left) - TakeRank(ref right);
            if (order != 0)
            {
                return order;
            }
        }

        return left.Length - right.Length;
    }

    private static int CompareNumbers(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        left.Length == right.Length ? left.SequenceCompareTo(right) : left.Length - right.Length;

    private static ReadOnlySpan<char> TakeDigits(scoped ref ReadOnlySpan<char> text)
    {
        var end = text.IndexOfAnyExceptInRange('0', '9');
        var digits = end < 0 ? text : text[..end];
        text = text[digits.Length..];
        return digits.TrimStart('0');
    }

    /// <summary>A slash ranks lowest, so that paths sort folder by folder.</summary>
    private static int TakeRank(ref ReadOnlySpan<char> text)
    {
        var letter = text[0];
        text = text[1..];
        return letter == '/' ? -1 : char.ToLowerInvariant(letter);
    }
}
