using System.Globalization;
using System.Runtime.CompilerServices;
using System.Web;
using MetaSync.Core;
using MetaSync.Core.Text;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Extracting;

/// <summary>Goes through the pages of a list or a chapter, and never to one twice.</summary>
/// <param name="values">For the templates.</param>
/// <param name="fetch">Takes an address, and the number or cursor that it was made of; none for a link.</param>
internal sealed class Pager(
    Page first,
    Paging? paging,
    IReadOnlyDictionary<string, string> values,
    Func<Uri, string?, Task<Page>> fetch
)
{
    private readonly HashSet<Uri> _visited = [first.Address];
    private readonly Dictionary<Uri, string> _places = [];

    /// <summary>What each page has that none before it had. One that only repeats those is the end.</summary>
    public async IAsyncEnumerable<IReadOnlyList<T>> ReadAsync<T>(
        Func<Page, List<T>> read,
        Func<T, string> keyOf,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var seen = new HashSet<string>();
        var listed = Listed();
        var (page, count) = (first, 1);
        while (true)
        {
            var all = read(page);
            var news = all.FindAll(item => !seen.Contains(keyOf(item)));
            seen.UnionWith(news.Select(keyOf));
            yield return news;

            token.ThrowIfCancellationRequested();
            var isGuessing = listed is null && paging?.Next is null;
            var isAtEnd = listed is null && news.Count == 0 && (all.Count > 0 || isGuessing);
            if (
                isAtEnd
                || count >= paging?.Most
                || (listed ?? After(page, count)).OfType<Uri>().FirstOrDefault(_visited.Add) is not { } next
            )
            {
                yield break;
            }

            page =
                ++count <= Limits.ListPages
                    ? await fetch(next, _places.GetValueOrDefault(next))
                    : throw Trouble.Failed(
                        $"{first.Address.Shown()}: it goes on past the limit of {Limits.ListPages} pages."
                    );
            if (isGuessing && page.Status is 404 or 410)
            {
                yield break;
            }

            _visited.Add(Fetcher.EnsureFound(page).Address);
        }
    }

    /// <summary>All pages, where the first says which there are.</summary>
    private List<Uri>? Listed()
    {
        var node = paging is { Pages: not null } or { Last: not null } ? Node.Of(first) : null;
        return paging switch
        {
            { Pages: { } rule } =>
            [
                .. (
                    paging is { Address: null, Parameter: null }
                        ? rule.Addresses(node!, Use.Link)
                        : rule.Values(node!, Use.Text).Select(Made)
                )
                    .Distinct()
                    .SkipLast(paging.SkipsLast ? 1 : 0)
                    .OfType<Uri>(),
            ],
            { Last: { } rule } =>
            [
                .. Enumerable
                    .Range(
                        1,
                        Math.Clamp(
                            (rule.Values(node!, Use.Text).Max(text => text.AsInteger()) ?? 1) - 1,
                            0,
                            Limits.ListPages
                        )
                    )
                    .Select(Numbered)
                    .OfType<Uri>(),
            ],
            _ => null,
        };
    }

    private IEnumerable<Uri?> After(Page page, int count) =>
        paging switch
        {
            null => [],
            { Next: { } rule } => rule.Addresses(Node.Of(page), Use.Link).Take(1),
            { Cursor: { } rule } => rule.Values(Node.Of(page), Use.Text).Take(1).Select(Made),
            _ => [Numbered(count)],
        };

    private Uri? Numbered(int after) =>
        Made((paging!.First + ((long)after * paging.Step)).ToString(CultureInfo.InvariantCulture));

    private Uri? Made(string place)
    {
        var address = AddressOf(place);
        if (address is not null)
        {
            _places[address] = place;
        }

        return address;
    }

    private Uri? AddressOf(string place)
    {
        if (paging!.Address is { } template)
        {
            var escaped = Uri.EscapeDataString(place);
            return Reach.Address(
                Patterns.Fill(
                    template,
                    new Dictionary<string, string>(values)
                    {
                        ["page"] = escaped,
                        ["cursor"] = escaped,
                        ["address"] = first.Address.AbsoluteUri,
                    }
                ),
                first.Address
            );
        }

        var query = HttpUtility.ParseQueryString(first.Address.Query);
        query[paging.Parameter] = place;
        return new UriBuilder(first.Address) { Query = query.ToString() }.Uri;
    }
}
