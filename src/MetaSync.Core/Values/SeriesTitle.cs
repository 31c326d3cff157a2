using System.Text.RegularExpressions;
using MetaSync.Core.Text;

namespace MetaSync.Core.Values;

/// <summary>How two titles stand to each other, from furthest to nearest.</summary>
public enum TitleLikeness
{
    /// <summary>One is the other's annual, special or sequel.</summary>
    Offshoot,
    Unrelated,

    /// <summary>One has a few more words, or they differ by a slip of the finger.</summary>
    Near,
    Same,
}

/// <summary>
/// A series' title. Two are equal when they differ only in what a file name loses or a person varies: case, accents,
/// punctuation, spacing, <c>the</c> and <c>and</c>.
/// </summary>
public sealed partial class SeriesTitle : IEquatable<SeriesTitle>
{
    private readonly string _text;

    private SeriesTitle(string text, string[] words)
    {
        _text = text;
        Words = words;
        Key = string.Concat(words);
    }

    /// <summary>The same text for all equal titles.</summary>
    public string Key { get; }

    /// <summary>The folded words that count.</summary>
    public IReadOnlyList<string> Words { get; }

    /// <summary>The title, or null if the text has no letter or digit.</summary>
    public static SeriesTitle? From(string? text)
    {
        var all = Folding.Words(Apostrophe().Replace(text ?? "", ""));
        string[] words = [.. all.Where(word => word is not ("the" or "and")).Select(Abbreviate)];
        return text is null || all.Length == 0 ? null : new(text.Trim(), words.Length > 0 ? words : all);
    }

    public static bool operator ==(SeriesTitle? left, SeriesTitle? right) => left?.Key == right?.Key;

    public static bool operator !=(SeriesTitle? left, SeriesTitle? right) => !(left == right);

    public TitleLikeness Compare(SeriesTitle other)
    {
        if (this == other)
        {
            return TitleLikeness.Same;
        }

        var (shorter, longer) = Key.Length <= other.Key.Length ? (this, other) : (other, this);
        var related =
            longer.Key.StartsWith(shorter.Key, StringComparison.Ordinal)
            || shorter.Words.All(longer.Words.Contains)
            || DifferByOneSlip(shorter.Key, longer.Key);
        if (!related)
        {
            return TitleLikeness.Unrelated;
        }

        return OffshootMarks().SetEquals(other.OffshootMarks()) ? TitleLikeness.Near : TitleLikeness.Offshoot;
    }

    public bool Equals(SeriesTitle? other) => this == other;

    public override bool Equals(object? obj) => Equals(obj as SeriesTitle);

    public override int GetHashCode() => Key.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => _text;

    private HashSet<string> OffshootMarks() => [.. Words.Where(word => OffshootMark().IsMatch(word))];

    private static string Abbreviate(string word) =>
        word switch
        {
            "versus" => "vs",
            "volume" => "vol",
            "ii" => "2",
            "iii" => "3",
            "iv" => "4",
            "doctor" => "dr",
            "mister" => "mr",
            _ => word,
        };

    /// <summary>All but two adjacent letters agree, in a title long enough for that to be no accident.</summary>
    private static bool DifferByOneSlip(string shorter, string longer)
    {
        var head = shorter.AsSpan().CommonPrefixLength(longer);
        var tail = shorter.Reverse().Zip(longer.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        return shorter.Length >= 8 && longer.Length - head - tail <= 2;
    }

    [GeneratedRegex("['’‘´`]")]
    private static partial Regex Apostrophe();

    [GeneratedRegex("^(?:annual|special|giant|[0-9]+)$")]
    private static partial Regex OffshootMark();
}
