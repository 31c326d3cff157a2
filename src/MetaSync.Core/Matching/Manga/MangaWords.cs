using System.Text.RegularExpressions;

namespace MetaSync.Core.Matching.Manga;

/// <summary>What files and databases add to a title to say which edition or kind of work is meant.</summary>
internal static partial class MangaWords
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace;

    private const string ColoredWords = """
        (?: \b(?:(?:official(?:ly)?|digital(?:ly)?|fan|full)[\ -])?colou?r(?:ed|ized)(?:\ (?:comics|edition|manga))?
          | \bfull[\ -]colou?r(?:\ edition)? | \bcolou?r\ edition | (?:フル)?カラー版 | \bцветная(?:\ версия)? )
        """;

    private const string NovelWords = @"(?:\blight\ novels?|\bln|\bранобэ)";

    [GeneratedRegex(ColoredWords + @"(?!\p{L})", Options)]
    public static partial Regex Colored();

    [GeneratedRegex(@"\bfan[\ -]colou?r", Options)]
    public static partial Regex FanColored();

    /// <summary>A whole remark or folder name, since <c>Manga and Novels</c> says nothing.</summary>
    [GeneratedRegex("^(?:novels?|(?:一般)?小説|ライトノベル)$|(?<!(?:and|&)\\ )" + NovelWords + "$", Options)]
    public static partial Regex Novel();

    [GeneratedRegex(@"\b(?:dou?jin(?:shi)?|dj(?=\ -))\b|同人誌", Options)]
    public static partial Regex Doujinshi();

    /// <summary>The words above, where they close a title, and the <c>dj</c> within a fan work's.</summary>
    [GeneratedRegex(
        $@"(?<=\w.*)(?:\(?(?:{ColoredWords}|{NovelWords}|\bdoujinshi)\)?|\(novel\))\ *$|(?<=\w)\ dj(?=\ -)",
        Options
    )]
    public static partial Regex Edition();

    /// <summary>What tells namesakes apart in a database, as in <c>Monster (URASAWA Naoki)</c>.</summary>
    [GeneratedRegex(@"(?<=\S)\ ?\((?<remark>[^()]+)\)$", Options)]
    public static partial Regex Qualifier();

    /// <summary>A qualifier that means a draft or by-product of the work, and so no namesake of it.</summary>
    [GeneratedRegex(@"pre-?seriali[sz]|web[\ -]?comic|pilot|prototype|one[\ -]?shot|anthology", Options)]
    public static partial Regex Draft();

    /// <summary>A title in Latin letters with its reading: <c>NARUTO -ナルト-</c>.</summary>
    [GeneratedRegex(@"^(?<latin>[\ -~]+?)\ ?[-－―](?<reading>[^\ -~]+?)[-－―]$", Options)]
    public static partial Regex WithReading();

    /// <summary>What parts two titles of one work, or a title and its author.</summary>
    [GeneratedRegex(@"\ (?:-|by)\ ", Options)]
    public static partial Regex Joint();
}
