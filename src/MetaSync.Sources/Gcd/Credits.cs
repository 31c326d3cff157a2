using System.Text.RegularExpressions;
using MetaSync.Core.Metadata;

namespace MetaSync.Sources.Gcd;

/// <summary>Reads credits such as <c>Geoff Johns (credited); Rob Leigh ? (pp. 1-4)</c>.</summary>
internal static partial class Credits
{
    /// <summary>
    /// The people, each with the field that they belong under. GCD lists translators among the writers, and a
    /// publisher's officers among the editors.
    /// </summary>
    public static IEnumerable<(Field Field, string Person)> Read(string? credits, Field field) =>
        from entry in Entry.Split(credits)
        let person = Studio().Replace(entry.Name.TrimEnd('?', ' '), "")
        where person.Length > 0 && !Nobody().IsMatch(person)
        where field is not Field.Editor || IsEditor(entry.Remarks)
        select (field is Field.Writer && Translation().IsMatch(entry.Remarks) ? Field.Translator : field, person);

    private static bool IsEditor(string job) => Editing().IsMatch(job) || !OtherJob().IsMatch(job);

    [GeneratedRegex("^(?:none|various|typeset|unknown)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Nobody();

    /// <summary>Only after a whole name, so that Tom of Finland keeps his.</summary>
    [GeneratedRegex(@"(?<=\S \S+) of \p{Lu}.*$")]
    private static partial Regex Studio();

    [GeneratedRegex(@"\b(?:translat|tradu|vertal|übersetz)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Translation();

    [GeneratedRegex(@"\bedit", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Editing();

    [GeneratedRegex(
        @"\b(?:publisher|president|officer|director|design|produc)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OtherJob();
}
