using System.Text;
using System.Text.RegularExpressions;
using MetaSync.Core.Text;

namespace MetaSync.Core.Naming;

/// <summary>What stood in brackets, and the place in <see cref="NameText.Body"/> that it was taken from.</summary>
internal sealed record Remark(string Text, int Position);

/// <summary>A name made regular: no extension, words parted by spaces, and the bracketed remarks set aside.</summary>
internal sealed partial record NameText(string Body, IReadOnlyList<Remark> Remarks)
{
    private const int LongestName = 512;
    private const string Openers = "([{【（";
    private const string Closers = ")]}】）";

    public static NameText From(string name)
    {
        var text = Folding.Compose(name.Length > LongestName ? name[..LongestName] : name);
        text = Extension().Replace(text.Trim(), "").Replace("%20", " ").Replace('–', '-').Replace('—', '-');
        text = !text.Contains(' ') && text.Count(letter => letter == '+') > 1 ? text.Replace('+', ' ') : text;
        if (!Brackets().Replace(text, "").Trim().Any(letter => letter is ' ' or '_'))
        {
            text = SeparatingHyphen().Replace(SeparatingDot().Replace(text, " "), " ");
        }

        return SetRemarksAside(DecimalComma().Replace(SpacedRange().Replace(text.Replace('_', ' '), "-"), "."));
    }

    private static NameText SetRemarksAside(string text)
    {
        var body = new StringBuilder();
        var remarks = new List<Remark>();
        var remark = new StringBuilder();
        var depth = 0;
        foreach (var letter in text)
        {
            var opens = Openers.Contains(letter);
            if (opens || (depth > 0 && Closers.Contains(letter)))
            {
                EndRemark();
                depth += opens ? 1 : -1;
                body.Append(' ');
            }
            else
            {
                (depth > 0 ? remark : body).Append(char.IsWhiteSpace(letter) ? ' ' : letter);
            }
        }

        EndRemark();
        return new(body.ToString(), remarks);

        void EndRemark()
        {
            if (remark.ToString().Trim() is { Length: > 0 } words)
            {
                remarks.Add(new(words, body.Length));
            }

            remark.Clear();
        }
    }

    [GeneratedRegex(
        @"\.(?:cb[zr7ta]|zip|rar|7z|tar(?:\.[gx]z)?|pdf|epub|o?xps|jpe?g|png|webp)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Extension();

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]]*\]")]
    private static partial Regex Brackets();

    /// <summary>
    /// A pack, as in <c>015 - 018</c> or <c>13 &amp; 14</c>. In <c>Gen 13 - 25</c> the first is the title's.
    /// </summary>
    [GeneratedRegex(@"(?:(?<=(?:\b0|#)[0-9]+) - |(?<= #?[0-9]+) ?[&+] ?)(?=#?[0-9]{1,3} *(?:$|[(\[]))")]
    private static partial Regex SpacedRange();

    [GeneratedRegex(@"(?<=\b0[0-9]+),(?=[0-9]\b)")]
    private static partial Regex DecimalComma();

    /// <summary>In a name without spaces a dot parts words, unless it is in <c>023.1</c> or <c>078.BEY</c>.</summary>
    [GeneratedRegex(
        """
            \.(?<!(?<![0-9a-zA-Z])(?:c|ch)?[0-9]{1,3}\.(?=[0-9](?![0-9a-zA-Z])))
              (?<!(?<![0-9a-zA-Z])0[0-9]{1,2}\.(?=[A-Z]{2,3}(?![0-9a-zA-Z])))
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex SeparatingDot();

    /// <summary>In such a name a hyphen parts a number from a word or a year, but <c>001-012</c> is a range.</summary>
    [GeneratedRegex(
        """
              (?<=\p{L}[^\s0-9\#\-]?|[vV][0-9]+)-(?=[-\#]?[0-9½∞])(?![0-9]+\ [0-9])
            | (?<=[0-9])-(?=\p{L}|\#|(?:19|20)[0-9]{2}(?![0-9]))(?![cC][hH]?[0-9])
            | (?<=(?<![0-9])(?:[1-9][0-9]?|[1-9][0-9]{3}))-(?=0[0-9])
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex SeparatingHyphen();
}
