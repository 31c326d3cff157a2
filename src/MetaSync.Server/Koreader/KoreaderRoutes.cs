using System.Text.Json;
using System.Text.Json.Serialization;
using MetaSync.Catalog.Serving;
using MetaSync.Catalog.Storage;

namespace MetaSync.Server.Koreader;

/// <summary>KOReader's progress sync. There is one user, of any name, whose password is the server's.</summary>
internal static class KoreaderRoutes
{
    public static bool Has(PathString path) => path.StartsWithSegments("/users") || path.StartsWithSegments("/syncs");

    public static IResult Refusal(int status, int code, string message) =>
        Results.Json(new { code, message }, statusCode: status);

    public static void Map(RouteGroupBuilder routes)
    {
        routes.MapGet("/healthcheck", () => new { state = "OK" });
        routes.MapPost("/users/create", () =>
            Refusal(StatusCodes.Status402PaymentRequired, 2005, "There is no need to register. Log in, with any name.")
        );
        routes.MapGet("/users/auth", (KeyTaker keys) =>
        {
            _ = keys.Call();
            return new { authorized = "OK" };
        });
        routes.MapPut("/syncs/progress", StoreAsync);
        routes.MapGet("/syncs/progress/{document}", FindAsync);
    }

    private static async Task<IResult> StoreAsync(Report report, Shelves shelves, KeyTaker keys, ReadSender sender)
    {
        if (
            report is not { Document: [_, ..] document, Percentage: >= 0 and <= 1 and var share, Device: { } device }
            || report.Progress.ValueKind is not (JsonValueKind.String or JsonValueKind.Number)
        )
        {
            return Refusal(
                StatusCodes.Status403Forbidden,
                report.Document is [_, ..] ? 2003 : 2004,
                "It needs document, progress, percentage from 0 to 1, and device."
            );
        }

        var now = shelves.Clock.GetUtcNow().ToUnixTimeSeconds();
        var position = new DevicePosition(
            document,
            $"{report.Progress}",
            share,
            device,
            report.DeviceId ?? "",
            DateTimeOffset.FromUnixTimeSeconds(now)
        );
        var sync = new DeviceSync(shelves.Store, shelves.Clock);

        // A place that waits for its book must be passed on before this one replaces it.
        await (sync.Knows(document) ? Task.CompletedTask : keys.CallBrieflyAsync());
        var (isKnown, finishes) = sync.Store(position);
        _ = isKnown ? null : keys.Call();
        _ = finishes ? sender.Call() : null;
        return Results.Json(new { document, timestamp = now });
    }

    private static async Task<object> FindAsync(string document, Shelves shelves, KeyTaker keys)
    {
        var sync = new DeviceSync(shelves.Store, shelves.Clock);
        await (sync.Find(document) is null ? keys.CallBrieflyAsync() : Task.CompletedTask);
        return sync.Find(document) is { } position
            ? new
            {
                document,
                position.Progress,
                position.Percentage,
                position.Device,
                device_id = position.DeviceId,
                timestamp = position.At.ToUnixTimeSeconds(),
            }
            : new object();
    }

    private sealed record Report(
        string? Document = null,
        JsonElement Progress = default,
        double? Percentage = null,
        string? Device = null,
        [property: JsonPropertyName("device_id")] string? DeviceId = null
    );
}
