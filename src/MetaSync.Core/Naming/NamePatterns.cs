using System.Text.RegularExpressions;

namespace MetaSync.Core.Naming;

/// <summary>The vocabulary of file names. Each pattern puts the value that it finds in the group <c>n</c>.</summary>
internal static partial class NamePatterns
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace;

    private const string WordStart = @"(?<![\p{L}0-9'’])";
    private const string Figure = @"[0-9]{1,4}(?:\.[0-9]{1,3}(?![0-9]))?";
    private const string FigureOrRange = Figure + @"(?:-" + Figure + ")?(?![0-9])";
    private const string AnyYear = @"(?:189[0-9]|19[0-9]{2}|20[0-3][0-9])";
    private const string Months = @"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?";

    /// <summary>A number with its decimals, fraction, suffix or range: 23.1, 1½, 78.BEY, 6AU, 1-12.</summary>
    private const string Issue = $$"""
        (?: [0-9]{1,7}(?:\.[0-9]+(?:\.[0-9])?)?
            (?: -\#?[0-9]{1,4}(?:\.[0-9]+)?[a-z]? | [½¼¾] | \.[a-z]{1,6} | (?!st|nd|rd|th|d\b)[a-z]{1,3} )?
          | [½¼¾∞] )
        """;

    [GeneratedRegex(
        $$"""
              {{WordStart}}(?:(?:volume|vol|tome|тома?|เล่มที่|เล่ม)[.\-\ ]*|v\.?(?:\ (?!0[0-9]{2}))?|t|s(?=0[0-9]))
              (?<n>{{FigureOrRange}})(?!\p{L}{2})
            | (?:第\ ?)?(?<n>{{FigureOrRange}})\ ?[巻卷册권]
            | [卷册](?<n>{{FigureOrRange}})
            """,
        Options
    )]
    public static partial Regex Volume();

    [GeneratedRegex(
        $$"""
              {{WordStart}}(?:(?:chapters?|chapitre|chap|chp|ch|episode|ep|глава|ตอนที่|บทที่)[.\-\ ]*\#?|c(?![0-9]c))
              (?<n>{{Figure}}(?:-(?:ch?)?{{Figure}})?)(?![0-9])
            | (?:第\ ?)?(?<n>{{FigureOrRange}})\ ?(?:[話话화회章]|глава(?!\ ?[0-9]))
            """,
        Options
    )]
    public static partial Regex Chapter();

    /// <summary>The title of a series' annuals.</summary>
    public static string AsAnnual(string series) =>
        series.Contains("annual", StringComparison.OrdinalIgnoreCase) ? series : $"{series} Annual";

    [GeneratedRegex(@"^annuals?(?!\p{L})", Options)]
    public static partial Regex Annual();

    /// <summary>Capitals that stand apart after a number, and may be its suffix: <c>005 AU</c>.</summary>
    [GeneratedRegex("^[A-Z]{2,3}$")]
    public static partial Regex Suffix();

    /// <summary>A number that says it is one: <c>#12</c>, <c>#-1</c>, <c>#B01</c>.</summary>
    [GeneratedRegex(
        $$"""
            (?:{{WordStart}}(?:issue|no\.?)\ ?)?\#\ ?(?<n>-?{{Issue}}|[a-z][0-9]*)(?![\p{L}0-9])
            """,
        Options
    )]
    public static partial Regex MarkedNumber();

    /// <summary>A number after a word for one, unless another follows, as in <c>Kaiju No. 8 036</c>.</summary>
    [GeneratedRegex(
        $$"""{{WordStart}}(?:issue|prog|band|n[or°º]?\.?)\ ?(?<n>{{Issue}})(?![\p{L}0-9]|\ +[0-9]{1,3}(?![0-9]))""",
        Options
    )]
    public static partial Regex WordedNumber();

    /// <summary>A number that stands as a word. One after <c>Part</c> belongs to a story's title.</summary>
    [GeneratedRegex(
        $$"""
            (?<=^|[\ ,]|(?:\ |^)-+(?=[0-9]{2})|[a-z]-(?=0[0-9]))(?<!\bpart\ )(?<n>(?:(?<=\ )-)?{{Issue}})
            (?=$|[\ ,:]|[.\-]+(?:\ |$)|(?<=(?:^\ *|\ 0)[0-9]+)-(?!page)\p{L}{3})
            """,
        Options
    )]
    public static partial Regex BareNumber();

    /// <summary>A padded number run into the title: <c>Batman001</c>.</summary>
    [GeneratedRegex(@"(?<=\p{L}{3})(?<n>0[0-9]{1,3}|[1-9][0-9]{2})\ *$", Options)]
    public static partial Regex JoinedNumber();

    /// <summary>The length of the series, in several languages: <c>2 of 5</c>, <c>3de5</c>.</summary>
    [GeneratedRegex(@"(?<=^|[0-9]\ ?)(?:of|de|di|von|van|z)\ ?\#?(?<n>[0-9]{1,3})(?=\ *$|\ +-|\ \ )", Options)]
    public static partial Regex Count();

    /// <summary>A remark that is the issue's number: <c>(#02)</c>, <c>(1 of 3)</c>.</summary>
    [GeneratedRegex(@"^(?:\#(?<n>[0-9.]+)|(?<n>0[0-9]+)|(?<n>[0-9]+)\ of\ [0-9]+)$", Options)]
    public static partial Regex NumberRemark();

    /// <summary>A remark that holds a year: <c>(2011)</c>, <c>(Sep 1973)</c>, <c>(2006-09)</c>.</summary>
    [GeneratedRegex($$"""(?<![\p{L}0-9])(?<n>{{AnyYear}})(?![\p{L}0-9])""", Options)]
    public static partial Regex YearRemark();

    /// <summary>A date outside brackets: <c>2021-08-04</c>, <c>02-24-2001</c>, <c>Sep-Oct 1951</c>.</summary>
    [GeneratedRegex(
        $$"""
            {{WordStart}}(?:
                (?<n>{{AnyYear}})[\-.][01][0-9](?:[\-.][0-3][0-9])?
              | ^(?<n>{{AnyYear}})[01][0-9](?=\ +\p{L})
              | [0-3][0-9][\-.][0-3][0-9][\-.](?<n>{{AnyYear}})
              | (?<=[0-9].*){{Months}}(?:-{{Months}})?,?\ (?<n>{{AnyYear}})
            )(?![0-9])
            """,
        Options
    )]
    public static partial Regex Date();

    /// <summary>An annual that is known by its year: <c>1993 Annual</c>, <c>Annual 1993</c>.</summary>
    [GeneratedRegex($$"""(?<=\ )(?:(?<n>{{AnyYear}})\ annual|annual\ (?<n>{{AnyYear}}))\b""", Options)]
    public static partial Regex YearlyAnnual();

    /// <summary>Page counts, scanners' marks and the time stamps that shops append.</summary>
    [GeneratedRegex(
        $$"""{{WordStart}}(?:[0-9]+\ ?(?:pages|pgs?)\.?|[0-9]+p|c2c|noads|webrip|[0-9]{8,})(?![\p{L}0-9])""",
        Options
    )]
    public static partial Regex Noise();

    [GeneratedRegex(@"(?<!\p{L})(?:tpb|hc|gn|hardcover|trade\ paperback|graphic\ novel)(?!\p{L})", Options)]
    public static partial Regex Collection();

    /// <summary>Outside brackets only the short forms count, since <c>Marvel Graphic Novel</c> is a title.</summary>
    [GeneratedRegex(@"(?<!\p{L})(?:tpb|hc|gn)(?!\p{L})", Options)]
    public static partial Regex CollectionInTitle();

    [GeneratedRegex($"^{AnyYear}$", Options)]
    public static partial Regex Year();

    /// <summary>What cameras, scanners and tidy people call a file or folder that could hold anything.</summary>
    [GeneratedRegex(
        """
            ^(?: (?:my\ )?(?:scan(?:ned)?|img|image|file|doc(?:ument)?|untitled|unknown|unsorted|comic|manga|e?book
                    |download|issue|chapter|number|no|nr|new(?:\ folder)?|library|misc
                    |temp|tmp|inbox|incoming|official)s?[\ 0-9\-]*
               | (?=.*[0-9])(?=.*[a-f])[0-9a-f\-\ ]{8,} )$
            """,
        Options
    )]
    public static partial Regex Meaningless();
}
