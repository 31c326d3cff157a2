using System.Globalization;
using System.Text.RegularExpressions;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Shared;

namespace MetaSync.Sources.OpenLibrary;

/// <summary>Reads the fields that Open Library keeps as free text.</summary>
internal static partial class OpenLibraryText
{
    /// <summary>A popular work has a hundred, of which the first are the broadest.</summary>
    private const int SubjectsKept = 12;

    private static readonly string[] Months = CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames;

    /// <summary>The languages whose MARC code is not their ISO 639-2/T code.</summary>
    private static readonly Dictionary<string, string> MarcCodes = (
        "alb:sq arm:hy baq:eu bur:my chi:zh cze:cs dut:nl fre:fr geo:ka ger:de "
        + "gre:el ice:is mac:mk mao:mi may:ms per:fa rum:ro slo:sk tib:bo wel:cy"
    )
        .Split(' ')
        .ToDictionary(pair => pair[..3], pair => pair[4..]);

    /// <summary>From <c>1978-03</c>, <c>Jun 11, 2002</c>, <c>11 June 2002</c> or <c>[c1979]</c>.</summary>
    public static PartialDate? Date(string text)
    {
        var date = SpeltDate().Match(text).Groups;
        var month = Array.FindIndex(Months, name =>
            name.Equals(date["month"].Value, StringComparison.OrdinalIgnoreCase)
        );
        return date["month"].Success && month >= 0
            ? PartialDate.Create(date["year"].Value.AsInteger(), month + 1, date["day"].Value.AsInteger())
            : PartialDate.From(text);
    }

    public static DateTimeOffset Time(string text) =>
        DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? time
            : DateTimeOffset.UnixEpoch;

    public static string? Language(string key) =>
        key.Split('/')[^1] is var code && MarcCodes.TryGetValue(code, out var known) ? known : Languages.Code(code);

    public static string Title(string title, string subtitle) =>
        string.IsNullOrWhiteSpace(subtitle) ? title.Trim() : $"{title.Trim()}: {subtitle.Trim()}";

    /// <summary>Without markup, and without the notes on sources and other editions that follow a rule.</summary>
    public static string? Summary(string description) =>
        Markup.PlainText(MarkdownLink().Replace(Apparatus().Replace(description, ""), "${text}"))?.Trim();

    public static IEnumerable<string> Subjects(IEnumerable<string> subjects) =>
        subjects
            .Where(subject => !string.IsNullOrEmpty(subject) && !Housekeeping().IsMatch(subject))
            .Take(SubjectsKept);

    /// <summary>From <c>Tony Ross (Illustrator)</c>. Other shapes state no role that can be relied on.</summary>
    public static (string Name, string Role) Contribution(string? text) =>
        text?.Split('(', ')') is [var name, var role, ""] ? (name, role) : ("", "");

    [GeneratedRegex(
        @"(?:\b(?<day>[0-9]{1,2}) )?\b(?<month>[A-Za-z]{3})[A-Za-z]*\.?,? (?:(?<day>[0-9]{1,2})[a-z]{0,2},? )?"
            + @"(?<year>[0-9]{4})\b"
    )]
    private static partial Regex SpeltDate();

    [GeneratedRegex(
        @"\n-{4,}[\s\S]*|^ *\[[0-9]+\]: .*|\(\[source\][^\n]*\)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex Apparatus();

    [GeneratedRegex(@"\[(?<text>[^\[\]]+)\](?:\[[0-9]+\]|\((?:https?:|/)[^()\s]*\))")]
    private static partial Regex MarkdownLink();

    [GeneratedRegex(
        @"^[a-z_]+:\S|^(?:accessible book|protected daisy|in library|lending library|overdrive|open library .*)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Housekeeping();
}
