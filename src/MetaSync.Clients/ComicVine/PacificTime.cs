using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace MetaSync.Clients.ComicVine;

/// <summary>Comic Vine's times, in answers and in filters, are those of Los Angeles and carry no offset.</summary>
internal sealed class PacificTime : JsonConverter<DateTimeOffset?>
{
    private const string Pattern = "yyyy-MM-dd HH:mm:ss";
    private const string ZoneName = "America/Los_Angeles";

    /// <summary>A container may have no table of zones, and is then an hour off in summer.</summary>
    private static readonly TimeZoneInfo Zone = TimeZoneInfo.TryFindSystemTimeZoneById(ZoneName, out var zone)
        ? zone
        : TimeZoneInfo.CreateCustomTimeZone(ZoneName, TimeSpan.FromHours(-8), null, null);

    public static string Spell(DateTimeOffset time) =>
        TimeZoneInfo.ConvertTime(time, Zone).ToString(Pattern, CultureInfo.InvariantCulture);

    public static DateTimeOffset? Parse(string? text) =>
        DateTime.TryParseExact(text, Pattern, CultureInfo.InvariantCulture, default, out var local)
        && local.Year < DateTime.MaxValue.Year
            ? new(local, Zone.GetUtcOffset(local))
            : null;

    public override DateTimeOffset? Read(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => Parse(reader.GetString());

    public override void Write(Utf8JsonWriter writer, DateTimeOffset? value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value is { } time ? Spell(time) : null);
}
