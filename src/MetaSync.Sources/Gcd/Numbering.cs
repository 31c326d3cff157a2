using System.Text.RegularExpressions;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd;

/// <summary>An issue's number as files and other databases would write it, and its legacy number.</summary>
internal sealed partial record Numbering(IssueNumber Number, IssueNumber? Legacy)
{
    private static readonly Numbering None = new(IssueNumber.From("[nn]")!, null);

    public bool IsUnnumbered => this == None;

    public IEnumerable<IssueNumber> Both => Legacy is null ? [Number] : [Number, Legacy];

    /// <summary>Reads <c>605.1</c>, <c>34 (800)</c>, <c>[7]</c> (not printed) and <c>[nn]</c> (none).</summary>
    public static Numbering Read(string? text)
    {
        var number = IssueNumber.From(text);
        if (number?.Whole is not null && text![^1] is not (']' or ')'))
        {
            return new(number, null);
        }

        var parts = Parts().Match(Thousands().Replace(text?.Trim() ?? "", "")).Groups;
        return IssueNumber.From(parts["number"].Value) is { } first && first != None.Number
            ? new(first, IssueNumber.From(parts["legacy"].Value))
            : None;
    }

    /// <summary>Elsewhere the only issue of a series is its first. One of several keeps having no number.</summary>
    public Numbering InSeriesOf(int? issues) => IsUnnumbered && issues == 1 ? new(IssueNumber.Of(1), null) : this;

    public bool Is(IssueNumber? number) => number is not null && Both.Contains(number);

    [GeneratedRegex(
        @"^(?:\[(?<number>[^\[\]]*)\]|(?<number>.+?))(?: *[(\[]#?(?<legacy>[0-9]+)[)\]])?$",
        RegexOptions.Singleline
    )]
    private static partial Regex Parts();

    [GeneratedRegex("(?<=[0-9]),(?=[0-9]{3}(?![0-9]))")]
    private static partial Regex Thousands();
}
