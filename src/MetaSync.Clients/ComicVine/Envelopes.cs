using System.Net;
using System.Text.Json;
using MetaSync.Http;
using Refit;

namespace MetaSync.Clients.ComicVine;

/// <summary>What surrounds one record.</summary>
internal sealed record Envelope<T>(T Results);

/// <summary>What surrounds the rows of a page.</summary>
internal sealed record ListEnvelope<T>
{
    public int NumberOfTotalResults { get; init; }

    public required IReadOnlyList<T> Results { get; init; }
}

/// <summary>Reads replies Comic Vine's way: by the code in the body, whatever the HTTP status.</summary>
internal static class Envelopes
{
    public const string Service = "Comic Vine";

    private const HttpStatusCode SlowDown = (HttpStatusCode)420;

    /// <summary>What a reply with no envelope is taken for, so that it is tried again as an outage is.</summary>
    private const HttpStatusCode Garbled = HttpStatusCode.BadGateway;

    private static readonly Replies Replies = new(Service);

    public static HttpStatusCode StatusOf(HttpResponseMessage reply, byte[] body) =>
        (CodeIn(body), reply.StatusCode) switch
        {
            (100, _) => HttpStatusCode.Unauthorized,
            (101, _) => HttpStatusCode.NotFound,
            (107, _) or (_, SlowDown) => HttpStatusCode.TooManyRequests,
            (null, HttpStatusCode.OK) => Garbled,
            (null or 1, var status) => status,
            _ => HttpStatusCode.BadRequest,
        };

    /// <param name="banLasts">How long to stay away after a ban.</param>
    public static NoAnswer? Classify(HttpResponseMessage reply, byte[] body, TimeSpan banLasts) =>
        body.AsSpan().TrimStart(" \t\r\n"u8) switch
        {
            [(byte)'{', ..] => null,
            var page when page.IndexOf("Abnormal Traffic Detected"u8) >= 0 => new(
                $"{Service} has banned this address for abnormal traffic, which can last for days. "
                    + "Stop any other program that uses it.",
                banLasts
            ),
            _ when reply.StatusCode is HttpStatusCode.Forbidden => new(
                $"{Service} sent a challenge page in place of an answer. "
                    + "It does so to some addresses, such as those of a VPN: try later, or from another network."
            ),
            _ => null,
        };

    public static async Task<T?> RecordAsync<T>(Task<ApiResponse<Envelope<T>>> call)
        where T : Entry
    {
        using var response = await call;
        return Replies.IsNotFound(response) ? null : Content(response).Results;
    }

    /// <param name="before">The rows on earlier pages.</param>
    public static async Task<Page<T>> PageAsync<T>(Task<ApiResponse<ListEnvelope<T>>> call, int before)
    {
        using var response = await call;
        var list = Content(response);
        return new()
        {
            Results = list.Results,
            Total = list.NumberOfTotalResults,
            HasMore = list.Results.Count > 0 && before + list.Results.Count < list.NumberOfTotalResults,
            ServedAt = response.Headers?.Date,
        };
    }

    private static T Content<T>(ApiResponse<T> response) =>
        response.StatusCode is Garbled
            ? throw new ServiceException(
                ServiceFailure.Unavailable,
                $"{Service} sent a web page or half an answer in place of JSON. "
                    + "It may be down, or its address may be wrong."
            )
            : Replies.Content(response);

    /// <summary>Null for a body that is no whole envelope.</summary>
    private static int? CodeIn(byte[] body)
    {
        try
        {
            return JsonSerializer.Deserialize(body, ComicVineJson.Default.EnvelopeStatus)?.StatusCode;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}

/// <summary>The part of an envelope that binds even on an error, when the results are always an empty array.</summary>
internal sealed record EnvelopeStatus(int? StatusCode);
