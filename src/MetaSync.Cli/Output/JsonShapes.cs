using System.Text.Json.Nodes;
using MetaSync.Catalog.Roots;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Output;

/// <summary>
/// The JSON that several commands share. Programs depend on it: fields may be added, and never renamed.
/// </summary>
internal static class JsonShapes
{
    public static JsonObject ToJson(this BookRow book) =>
        new()
        {
            ["id"] = $"{book.Id}",
            ["path"] = book.Path,
            ["status"] = book.Status.Name(),
            ["series"] = book.Series,
            ["seriesYear"] = book.SeriesYear,
            ["volume"] = book.Volume,
            ["number"] = book.Number,
            ["year"] = book.Year,
            ["title"] = book.Title,
            ["publisher"] = book.Publisher,
            ["pages"] = book.Pages,
            ["ids"] = book.Ids.ToJson(),
            ["read"] = book.Read,
            ["rating"] = book.Rating,
            ["tags"] = book.Tags.ToJson(),
        };

    public static JsonObject ToJson(this BookMetadata book) =>
        Object(
            book.Values.OrderBy(field => field.Key),
            field => field.Key.Name(),
            field => field.Key.ToJson(field.Value)
        );

    public static JsonNode? ToJson(this Field field, IReadOnlyList<string> values) =>
        field.IsList() ? values.ToJson()
        : values is [var value, ..] ? value
        : null;

    public static JsonObject ToJson(this ScanReport scan) =>
        new()
        {
            ["files"] = scan.Files,
            ["added"] = scan.Added,
            ["changed"] = scan.Changed,
            ["moved"] = scan.Moved,
            ["missing"] = scan.Missing,
            ["unavailable"] = scan.Unavailable,
            ["failed"] = scan.Failed,
        };

    public static JsonObject ToJson(this CatalogSummary summary) =>
        new()
        {
            ["books"] = summary.Total,
            ["statuses"] = Object(Enum.GetValues<BookStatus>(), status => status.Name(), status => summary[status]),
            ["awaitingDetails"] = summary.AwaitingDetails.Values.Sum(),
            ["linkConflicts"] = summary.WithLinkConflicts,
        };

    public static JsonObject ToJson(this RootState state) =>
        new()
        {
            ["path"] = state.Root.Path,
            ["kind"] = state.Root.Kind.Name(),
            ["language"] = state.Root.Language,
            ["readOnly"] = state.Root.IsReadOnly,
            ["exclusions"] = state.Root.Exclusions.ToJson(),
            ["books"] = state.Books,
            ["available"] = state.IsAvailable,
        };

    public static JsonArray ToJson(this IEnumerable<Evidence> evidence) => Array(evidence, ToJson);

    public static JsonObject ToJson(this Evidence evidence) =>
        new()
        {
            ["kind"] = evidence.Kind.Name(),
            ["points"] = evidence.Points,
            ["text"] = evidence.Text,
            ["veto"] = evidence.Force is Force.Veto,
        };

    public static JsonObject ToJson(this IEnumerable<ExternalId> ids) =>
        Object(ids.BySource(), id => id.Key, id => id.Value);

    /// <summary>In UTC, which is written with a <c>Z</c>.</summary>
    public static JsonNode? Time(DateTimeOffset? time) => time?.UtcDateTime;

    public static JsonArray ToJson(this IEnumerable<string> texts) => Array(texts, text => text);

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> toJson) => [.. items.Select(toJson)];

    public static JsonObject Object<T>(IEnumerable<T> items, Func<T, string> name, Func<T, JsonNode?> value) =>
        new(items.Select(item => KeyValuePair.Create(name(item), value(item))));
}
