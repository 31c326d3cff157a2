using MetaSync.Core.Sites;
using MetaSync.Core.Values;
using MetaSync.Sites.Extracting;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Matching;

/// <summary>
/// Between a site's addresses and its records' ids. An id is the site's own number where the provider can make the
/// address of that; else the path, so that it outlasts a move to another domain; else the whole address, escaped.
/// </summary>
internal sealed class SiteIds(Site site)
{
    private ProviderInfo Info => site.Provider.Info;

    /// <summary>A story is one book, whatever its chapters.</summary>
    public ExternalId? Of(string address, PageKind kind)
    {
        var step = site.Provider.StepFor(kind);
        var value = (step?.Address is null ? null : Patterns.Groups(step.Match, address).GetValueOrDefault("id"))
            ?? (
                Reach.Address(address) is { } url && site.IsHome(url) && !url.PathAndQuery.Contains(':')
                    ? url.PathAndQuery
                    : Uri.EscapeDataString(address)
            );
        var idKind =
            kind is PageKind.Author ? IdKind.Creator
            : kind is PageKind.Issue || Info.Kind is ContentKind.Story ? IdKind.Issue
            : IdKind.Series;
        return ExternalId.Create(Info.Source, idKind, value);
    }

    public ExternalId? Of(string address) => site.Provider.KindOf(address) is { } kind ? Of(address, kind) : null;

    public string AddressOf(ExternalId id)
    {
        var whole = Uri.UnescapeDataString(id.Value);
        var step = site.Provider.StepFor(
            id.Kind is IdKind.Issue && Info.Kind is not ContentKind.Story ? PageKind.Issue : PageKind.Series
        );
        return site.Given.FirstOrDefault(address => Of(address) == id)
            ?? (
                id.Value is ['/', ..] ? site.Locate(id.Value).AbsoluteUri
                : Reach.Address(whole) is null
                && Patterns.Fill(step?.Address, new Dictionary<string, string> { ["id"] = id.Value }) is { } made
                    ? site.Locate(made).AbsoluteUri
                : whole
            );
    }
}
