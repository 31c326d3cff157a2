using System.Buffers.Text;
using System.Text;
using System.Text.Json.Nodes;
using AngleSharp.Dom;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Scripting;

/// <summary>All that a script can ask for in one call. Elements stay here, and the script gets their numbers.</summary>
/// <param name="session">What lasts as long as the job.</param>
internal sealed class ScriptHost(Site site, Budget budget, Dictionary<string, string> session, CancellationToken token)
{
    /// <summary>Those that would change whom a request is for, or say that it is another program's.</summary>
    private static readonly string[] OurHeaders =
    [
        "host",
        "user-agent",
        "content-length",
        "content-type",
        "connection",
        "transfer-encoding",
    ];

    private readonly List<IElement> _elements = [];

    /// <summary>What the last request met. A script that then fails has failed of that.</summary>
    public SourceException? LastTrouble { get; private set; }

    /// <returns>JSON with a <c>value</c>, or with an <c>error</c> for the script to throw.</returns>
    public string Answer(string name, string json)
    {
        var given = (Extracting.Node.ParseJson(json) as JsonArray ?? []).Concat(new JsonNode?[3]).ToList();
        try
        {
            return new JsonObject { ["value"] = Answer(name, given[0], $"{given[1]}", $"{given[2]}") }.ToJsonString();
        }
        catch (Exception error)
            when (error is DomException or FormatException or ArgumentException or InvalidOperationException
                || (error == LastTrouble && IsCatchable(LastTrouble))
            )
        {
            return new JsonObject { ["error"] = error.Message }.ToJsonString();
        }
    }

    /// <summary>
    /// A script may try another address. It may not pass over a pause, and take half a list for the whole.
    /// </summary>
    private static bool IsCatchable(SourceException error) => error.Trouble is SourceTrouble.Failed || error.IsOutage();

    private static JsonObject Parts(Uri address) =>
        new()
        {
            ["protocol"] = $"{address.Scheme}:",
            ["hostname"] = address.IdnHost,
            ["port"] = address.IsDefaultPort ? "" : $"{address.Port}",
            ["pathname"] = address.AbsolutePath,
            ["search"] = address.Query,
            ["hash"] = address.Fragment,
        };

    private JsonNode? Answer(string name, JsonNode? subject, string first, string second) =>
        name switch
        {
            "request" => Request(subject?.AsObject() ?? []),
            "url" => Parts(first is "" ? new($"{subject}") : new(new Uri(first), $"{subject}")),
            "atob" => Encoding.Latin1.GetString(
                Base64Url.DecodeFromChars($"{subject}".Replace('+', '-').Replace('/', '_'))
            ),
            "btoa" => Convert.ToBase64String(Encoding.Latin1.GetBytes($"{subject}")),
            "decode" => (Page.FindEncoding(first) ?? Encoding.UTF8).GetString(Encoding.Latin1.GetBytes($"{subject}")),
            "settings" => new JsonObject(
                site.State.Read().Settings.Select(setting => KeyValuePair.Create(setting.Key, (JsonNode?)setting.Value))
            ),
            "load" => ($"{subject}" is "session" ? session : site.State.Read().Storage).GetValueOrDefault(first),
            "store" => Done(() => Store($"{subject}" is "session", first, second)),
            "warn" => Done(() => site.Warn(site.Provider.Info.Id, site.Hide($"{subject}").TrimEnd('.'))),
            "sleep" => Done(() =>
                budget.Sleep(TimeSpan.FromMilliseconds(Math.Clamp((double?)subject ?? 0, 0, int.MaxValue)))
            ),
            "tooLarge" => throw budget.OutOfMemory(),
            "parse" => Keep(Page.Parse($"{subject}", "What a script parses").DocumentElement),
            _ => OfElement(name, _elements[(int)subject!], first),
        };

    private JsonNode? OfElement(string name, IElement element, string argument) =>
        name switch
        {
            "select" => new JsonArray([.. element.QuerySelectorAll(argument).Select(Keep)]),
            "text" => element.TextContent.Trim(),
            "attr" => element.GetAttribute(argument),
            "html" => element.InnerHtml,
            "setHtml" => Done(() =>
                element.InnerHtml = Page.Parse($"<body>{argument}", "What a script parses").Body!.InnerHtml
            ),
            _ => Done(element.Remove),
        };

    private static JsonNode? Done(Action work)
    {
        work();
        return null;
    }

    private JsonNode Keep(IElement element)
    {
        _elements.Add(element);
        return _elements.Count - 1;
    }

    private void Store(bool isForSession, string key, string value)
    {
        if (isForSession)
        {
            Put(session);
        }
        else
        {
            site.State.ChangeAsync(state => Put(state.Storage)).GetAwaiter().GetResult();
        }

        void Put(Dictionary<string, string> storage) =>
            storage[key] =
                storage
                    .Where(item => item.Key != key)
                    .Append(new(key, value))
                    .Sum(item => item.Key.Length + item.Value.Length) <= Limits.ScriptStorageBytes
                    ? value
                    : throw new InvalidOperationException(
                        $"Storage is past the limit of {Limits.ScriptStorageBytes >> 20} MiB."
                    );
    }

    private JsonObject Request(JsonObject asked)
    {
        var request = site.Request($"{asked["url"]}") with
        {
            Method = new($"{asked["method"] ?? "GET"}".ToUpperInvariant()),
            Body = asked["body"] is { } body
                ? ($"{body}", $"{asked["contentType"] ?? "application/x-www-form-urlencoded"}".ReplaceLineEndings(""))
                : null,
            Headers = (asked["headers"] as JsonObject ?? [])
                .Where(header => !OurHeaders.Contains(header.Key, StringComparer.OrdinalIgnoreCase))
                .ToDictionary(header => header.Key, header => $"{header.Value}".ReplaceLineEndings(" ")),
        };
        var page = budget.Await(() => SendAsync(request, mustBeFound: (bool?)asked["anyStatus"] is not true));
        return new()
        {
            ["url"] = page.Address.AbsoluteUri,
            ["status"] = page.Status,
            ["text"] = page.Text,
            ["headers"] = new JsonObject(
                page.Headers.Select(header => KeyValuePair.Create(header.Key, (JsonNode?)header.Value))
            ),
        };
    }

    private async Task<Page> SendAsync(PageRequest request, bool mustBeFound)
    {
        try
        {
            LastTrouble = null;
            var page = await site.SendAsync(request, token);
            return mustBeFound ? Fetcher.EnsureFound(page) : page;
        }
        catch (SourceException error)
        {
            throw LastTrouble = error;
        }
    }
}
