using System.Net;
using System.Text;

namespace MetaSync.Sources.Gcd;

/// <summary>One item of GCD's lists in text, such as <c>Human Torch [Johnny Storm] (cameo)</c>.</summary>
/// <param name="Name">What stands outside all brackets.</param>
/// <param name="Aside">What stands in square brackets, which may be a list itself.</param>
/// <param name="Remarks">What stands in round brackets.</param>
internal sealed record Entry(string Name, string Aside, string Remarks)
{
    /// <summary>Splits at each semicolon outside brackets. Entities go first, since they end in one.</summary>
    public static List<Entry> Split(string? list)
    {
        List<Entry> entries = [];
        StringBuilder name = new(),
            aside = new(),
            remarks = new();
        var (part, depth) = (name, 0);
        foreach (var letter in WebUtility.HtmlDecode(list ?? ""))
        {
            switch (letter)
            {
                case '(' or '[' when depth++ == 0:
                    part = (letter is '(' ? remarks : aside).Append(' ');
                    break;
                case ')' or ']' when depth == 0 || --depth == 0:
                    part = name;
                    break;
                case ';' when depth == 0:
                    EndEntry();
                    break;
                default:
                    part.Append(letter);
                    break;
            }
        }

        EndEntry();
        return entries.FindAll(entry => entry.Name.Length > 0);

        void EndEntry() => entries.Add(new(Take(name), Take(aside), Take(remarks)));
    }

    private static string Take(StringBuilder part)
    {
        var words = part.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        part.Clear();
        return string.Join(' ', words);
    }
}
