using System.Text.Json;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Extracting;

/// <summary>The requests for the pages of one search.</summary>
internal sealed class Questions(Site site, SearchStep search, string words, ILookup<string, string> filters)
{
    /// <summary>For the templates of addresses.</summary>
    public Dictionary<string, string> Values => Slots(Uri.EscapeDataString, FirstPage, "");

    private string FirstPage => $"{search.Results.Paging?.First ?? 1}";

    public PageRequest First()
    {
        var narrowing = search.Filters.SelectMany(
            each => filters[each.Filter.Name],
            (each, value) => each.Query.Replace("{value}", Uri.EscapeDataString(value))
        );
        var address = narrowing.Aggregate(Patterns.Fill(search.Address, Values) ?? search.Address, (text, pair) =>
            $"{text}{(text.Contains('?') ? '&' : '?')}{pair}"
        );
        return Request(address, Body(FirstPage, ""));
    }

    /// <param name="place">The page's number or cursor. Null for a link, which is followed with no body.</param>
    public PageRequest Next(Uri address, string? place) =>
        Request(address.AbsoluteUri, place is null ? null : Body(place, place));

    private PageRequest Request(string address, (string, string)? body) =>
        site.Request(address) with
        {
            RenderedBy = search.RenderedBy,
            Method = body is null ? HttpMethod.Get : HttpMethod.Post,
            Body = body,
        };

    private (string, string)? Body(string page, string cursor) =>
        search.Body switch
        {
            null => null,
            ['{', '"' or ' ', ..] json => (
                Filled(json, text => JsonEncodedText.Encode(text).Value, page, cursor),
                "application/json"
            ),
            var form => (Filled(form, Uri.EscapeDataString, page, cursor), "application/x-www-form-urlencoded"),
        };

    /// <summary>Other braces stay, as those of GraphQL must.</summary>
    private string Filled(string body, Func<string, string> escape, string page, string cursor) =>
        Patterns.FillKnown(body, Slots(escape, page, cursor));

    private Dictionary<string, string> Slots(Func<string, string> escape, string page, string cursor) =>
        new()
        {
            ["query"] = escape(words),
            ["page"] = escape(page),
            ["cursor"] = escape(cursor),
        };
}
