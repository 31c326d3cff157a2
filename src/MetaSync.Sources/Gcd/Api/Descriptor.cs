using System.Text.RegularExpressions;
using MetaSync.Clients.Gcd;

namespace MetaSync.Sources.Gcd.Api;

/// <summary>
/// An issue as its series lists it: <c>v2#34 (800) - Title [Variant name] (Code)</c>, of which any part may be absent.
/// It is ambiguous, so it serves only to choose what to ask for, and to show a rival without asking.
/// </summary>
internal sealed partial record Descriptor(int IssueId, Numbering Numbering, bool HasVariantName)
{
    public static Descriptor Read(int issueId, string? text)
    {
        var parts = Parts().Match(text ?? "").Groups;
        return new(issueId, Numbering.Read(parts["number"].Value), parts["rest"].Value.Contains('['));
    }

    /// <summary>
    /// The likely base issues, in order. A base can have a variant name too, so only an entry that has one and repeats
    /// the number before it is taken for a variant.
    /// </summary>
    public static List<Descriptor> BasesOf(Series series)
    {
        var all = series.IssueIds.Zip(series.IssueDescriptors, Read).Where(entry => entry.IssueId > 0).ToList();
        var bases = all.Where(
                (entry, at) => !entry.HasVariantName || at == 0 || all[at - 1].Numbering != entry.Numbering
            )
            .ToList();
        return bases.ConvertAll(entry => entry with { Numbering = entry.Numbering.InSeriesOf(bases.Count) });
    }

    [GeneratedRegex(
        @"^(?:\[?v[^#\s]+#)?(?<number>(?:\[(?:nn|[0-9.]+)\]|[^\[(]*?)(?: [(\[][0-9]+[)\]])?)"
            + @"(?<rest>(?: - | ?[\[(]).*|)$",
        RegexOptions.Singleline
    )]
    private static partial Regex Parts();
}
