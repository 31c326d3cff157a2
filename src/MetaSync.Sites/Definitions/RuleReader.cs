using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Css.Parser;
using Json.Path;
using MetaSync.Core;
using MetaSync.Sites.Extracting;

namespace MetaSync.Sites.Definitions;

/// <summary>Reads a rule, and finds now what would fail on a page.</summary>
internal static partial class RuleReader
{
    /// <summary>
    /// Text is a selector, perhaps with <c>@attribute</c>, or a JSON path. Of an array, the first that finds.
    /// </summary>
    public static Rule Rule(this Entry entry) =>
        entry.IsArray ? new() { Choices = [.. entry.Items.Select(Rule)] }
        : entry.IsObject ? Long(entry)
        : entry.Text.Trim() is ['$', ..] ? new() { Json = Path(entry) }
        : Short(entry, WithAttribute().Match(entry.Text.Trim()).Groups);

    public static string Selector(this Entry entry) => Selector(entry, string.Join(", ", entry.Texts));

    public static Regex Pattern(this Entry entry) => Pattern(entry, entry.Text);

    public static Regex Pattern(Entry entry, string text, RegexOptions options = RegexOptions.None)
    {
        try
        {
            return new(text, options | RegexOptions.CultureInvariant, Limits.PatternTime);
        }
        catch (RegexParseException error)
        {
            throw entry.Wrong($"it is no regular expression ({error.Message.Split(". ")[^1].TrimEnd('.')})");
        }
    }

    private static string Selector(Entry entry, string text) =>
        new CssSelectorParser().ParseSelector(text) is null
            ? throw entry.Wrong($"\"{text}\" is no CSS selector")
            : text;

    private static JsonPath Path(Entry entry) =>
        JsonPath.TryParse(entry.Text.Trim(), out var path)
            ? path
            : throw entry.Wrong($"\"{entry.Text}\" is no JSON path");

    private static Rule Short(Entry entry, GroupCollection parts) =>
        new()
        {
            Css = parts["css"].Value.Trim() is [_, ..] css ? Selector(entry, css) : null,
            Attribute = parts["attribute"] is { Success: true } attribute ? attribute.Value : null,
        };

    private static Rule Long(Entry entry) =>
        new()
        {
            Value = entry["value"]?.Text,
            From = entry["from"] is not { } source
                ? RuleSource.Page
                : Enum.GetValues<RuleSource>()
                    .Cast<RuleSource?>()
                    .FirstOrDefault(each => $"{each}".Equals(source.Text, StringComparison.OrdinalIgnoreCase))
                    ?? throw source.Wrong("it must be page, url or source"),
            Css = entry["css"]?.Selector(),
            Containing = entry["containing"]?.Pattern(),
            LeadsBelow = entry["below"]?.IsOn ?? false,
            Labels = entry["label"]?.Texts,
            Meta = entry["meta"]?.Text,
            LinkedType = entry["ld"]?.Text,
            Variable = entry["variable"]?.Text,
            Json = entry["json"] is { } path ? Path(path) : null,
            Then = entry["then"]?.Rule(),
            Attribute = entry["attribute"]?.Text,
            Pattern = entry["pattern"]?.Pattern(),
            Replace =
                entry["replace"] is not { } pair ? null
                : pair.Items is [var pattern, var text] ? (pattern.Pattern(), text.Text)
                : throw pair.Wrong("it must be a pattern and what takes its place"),
            Split = entry["split"]?.Pattern(),
            DateFormats = entry["date"]?.Items.Select(DateFormat).ToList(),
            Format = entry["format"]?.Text,
        };

    [GeneratedRegex(@"^(?<css>.*?)(?:@(?<attribute>[\w:-]+))?$", RegexOptions.Singleline)]
    private static partial Regex WithAttribute();

    private static string DateFormat(Entry entry)
    {
        try
        {
            var sample = DateTime.UnixEpoch.ToString(entry.Text, CultureInfo.InvariantCulture);
            _ = DateTime.TryParseExact(sample, entry.Text, CultureInfo.InvariantCulture, DateTimeStyles.None, out _);
            return entry.Text;
        }
        catch (FormatException)
        {
            throw entry.Wrong("it must be a date's format, such as dd/MM/yyyy");
        }
    }
}
