using System.Globalization;
using System.Text.RegularExpressions;
using MetaSync.Testing.Metron;

namespace MetaSync.Testing.Libraries;

/// <summary>One way in which people name their files.</summary>
public sealed partial record NamingStyle(string Name, Func<NamingStyle.Parts, string> PathOf)
{
    public static IReadOnlyList<NamingStyle> All { get; } =
    [
        new("scene", it => $"{it.Title} ({it.Began})/{it.Title} {it.Number(3)} ({it.Year}) (Digital) (Zone-Empire)"),
        new("hash", it => $"Loose/{it.Title} #{it.Number(1)} ({it.Year})"),
        new("ComicRack", it => $"{it.Title}/{it.Title} V{it.Began} #{it.Number(3)} ({it.Month}, {it.Year})"),
        new("dotted", it => $"Downloads/{string.Join('.', it.Words)}.{it.Number(3)}.{it.Year}"),
        new("underscores, no year", it => $"Loose/{it.Title.Replace(' ', '_')}_{it.Number(2)}"),
        new("only a number, dated folder", it => $"{it.Title} ({it.Began})/{it.Number(2)}"),
        new("only a number", it => $"Shelf/{it.Title}/{it.Number(3)}"),
        new("series year", it => $"{it.Title}/{it.Title} ({it.Began}) {it.Number(3)}"),
        new("no year", it => $"{it.Title}/{it.Title} {it.Number(3)}"),
        new("slug, no year", it => $"Downloads/{string.Join('-', it.Words).ToLowerInvariant()}-{it.Number(3)}"),
        new("volume", it => $"{it.Title} v{it.Volume}/{it.Title} v{it.Volume} {it.Number(2)} ({it.Year}) (c2c)"),
        new("story title", it => $"By year/{it.Year}/{it.Title} - {it.Number(3)} - The Long Night Part 2 ({it.Year})"),
    ];

    /// <summary>An issue's facts, spelt as a file system allows.</summary>
    public sealed partial class Parts(FakeIssue issue)
    {
        public string Title { get; } = Illegal().Replace(Divider().Replace(issue.Series.Name, " - "), "").TrimEnd('.');

        public string[] Words => [.. Word().Matches(Title.Replace("'", "")).Select(word => word.Value)];

        public int Began => issue.Series.YearBegan;

        public int Volume => issue.Series.Volume;

        public int Year => issue.CoverDate.Year;

        public string Month => issue.CoverDate.ToString("MMMM", CultureInfo.InvariantCulture);

        public string Number(int digits) => Leading().Replace(issue.Number, whole => whole.Value.PadLeft(digits, '0'));

        [GeneratedRegex(@" ?[:/] ?")]
        private static partial Regex Divider();

        [GeneratedRegex("""[?*"<>|\\]""")]
        private static partial Regex Illegal();

        [GeneratedRegex(@"[\p{L}0-9]+(?:-[\p{L}0-9]+)*")]
        private static partial Regex Word();

        [GeneratedRegex("^[0-9]+")]
        private static partial Regex Leading();
    }
}
