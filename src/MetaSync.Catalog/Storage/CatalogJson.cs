using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace MetaSync.Catalog.Storage;

/// <summary>The values that are stored as JSON. Renaming one of their members needs a migration.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    UseStringEnumConverter = true,
    GenerationMode = JsonSourceGenerationMode.Metadata,
    Converters = [
        typeof(TextConverter<ExternalId>),
        typeof(TextConverter<IssueNumber>),
        typeof(TextConverter<PartialDate>),
        typeof(TextConverter<CoverHash>),
    ]
)]
[JsonSerializable(typeof(Answer))]
[JsonSerializable(typeof(BookMetadata))]
[JsonSerializable(typeof(BookState))]
[JsonSerializable(typeof(MergeOrder))]
[JsonSerializable(typeof(Keeping.PortableBook))]
[JsonSerializable(typeof(Formats.Writing.Splice))]
[JsonSerializable(typeof(Core.Reading.ServerBook))]
[JsonSerializable(typeof(Core.Reading.AccountItem))]
[JsonSerializable(typeof(Core.Lists.ReadingList))]
[JsonSerializable(typeof(Downloading.DownloadOptions))]
[JsonSerializable(typeof(DownloadMemory))]
[JsonSerializable(typeof(Core.Sites.SiteChapter))]
[JsonSerializable(typeof(WrittenTags))]
[JsonSerializable(typeof(Findings))]
[JsonSerializable(typeof(IReadOnlyList<FieldChange>))]
[JsonSerializable(typeof(IReadOnlyList<Changes.PlainStep>))]
[JsonSerializable(typeof(IReadOnlyList<Writing.TagStep>))]
[JsonSerializable(typeof(IReadOnlyList<CoverHash>))]
internal sealed partial class CatalogJson : JsonSerializerContext
{
    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Of<T>());

    public static T Read<T>(string json) => JsonSerializer.Deserialize(json, Of<T>())!;

    private static JsonTypeInfo<T> Of<T>() => (JsonTypeInfo<T>)Default.GetTypeInfo(typeof(T))!;
}

internal sealed class TextConverter<T> : JsonConverter<T>
    where T : class, ITextValue<T>
{
    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        T.From(reader.GetString());

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}

internal sealed class JsonColumn<T>()
    : ValueConverter<T, string>(value => CatalogJson.Write(value), json => CatalogJson.Read<T>(json));

internal sealed class IdColumn()
    : ValueConverter<ExternalId, string>(id => id.ToString(), text => ExternalId.From(text)!);

/// <summary>SQLite cannot compare times with offsets, so they are stored as Unix milliseconds.</summary>
internal sealed class TimeColumn()
    : ValueConverter<DateTimeOffset, long>(
        time => time.ToUnixTimeMilliseconds(),
        milliseconds => DateTimeOffset.FromUnixTimeMilliseconds(milliseconds)
    );
