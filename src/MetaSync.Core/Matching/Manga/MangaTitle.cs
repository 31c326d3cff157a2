using System.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Matching.Manga;

/// <summary>How two titles of manga stand to each other, from furthest to nearest.</summary>
internal enum MangaLikeness
{
    Unrelated,

    /// <summary>One has more words, as a spin-off's has, or they differ by a letter or two.</summary>
    Near,

    /// <summary>They differ in romanisation, in the kind of kana, or by the dots of <c>ё</c>.</summary>
    Respelt,
    Same,
}

/// <summary>A manga's title, without the words that name an edition.</summary>
internal sealed class MangaTitle
{
    /// <summary>Below this, two Latin spellings are as likely two words: <c>Moon</c> and <c>Mon</c>.</summary>
    private const int ShortestRespelt = 5;

    private const int HiraganaToKatakana = 'ア' - 'あ';

    private readonly string _sound;

    private MangaTitle(SeriesTitle written, string text)
    {
        (Written, Text) = (written, text);

        // A file's name has an x where the database has a ×, which is no letter.
        var words = written.Words.Where((word, at) => word is not "x" || at == 0 || at == written.Words.Count - 1);
        _sound = string.Concat(words.Select(Romaji.Shortest).SelectMany(word => word).Select(Unified));
    }

    public SeriesTitle Written { get; }

    public string Text { get; }

    /// <summary>The title, or null if the text has no letter or digit.</summary>
    public static MangaTitle? From(string? text)
    {
        var bare = MangaWords.Edition().Replace(text ?? "", "").Trim().TrimEnd(' ', '-');

        // "Blood+" is not "Blood".
        return SeriesTitle.From(bare is [_, .., '+'] ? $"{bare} plus" : bare) is { } written
            ? new(written, bare)
            : null;
    }

    public MangaLikeness Compare(MangaTitle other) =>
        Written == other.Written ? MangaLikeness.Same
        : _sound == other._sound && (_sound.Length >= ShortestRespelt || !Ascii.IsValid(_sound)) ? MangaLikeness.Respelt
        : _sound == other._sound || Written.Compare(other.Written) is not TitleLikeness.Unrelated ? MangaLikeness.Near
        : MangaLikeness.Unrelated;

    /// <summary>Whether this is the other title with more words after it.</summary>
    public bool Extends(MangaTitle other) =>
        Written.Words.Count > other.Written.Words.Count
        && Written.Words.Take(other.Written.Words.Count).SequenceEqual(other.Written.Words);

    public override string ToString() => Text;

    private static char Unified(char letter) =>
        letter switch
        {
            >= 'ぁ' and <= 'ゖ' => (char)(letter + HiraganaToKatakana),
            'ё' => 'е',
            _ => letter,
        };
}
