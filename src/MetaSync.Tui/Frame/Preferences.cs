using System.Text.Json;
using System.Text.Json.Serialization;
using MetaSync.Catalog.Showing;
using MetaSync.Shared;
using MetaSync.Tui.Screens.Library;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Frame;

/// <summary>What the user has chosen in the terminal UI. It is kept from one run to the next.</summary>
/// <param name="Language">Null for the system's.</param>
/// <param name="Columns">Null for the usual ones.</param>
internal sealed partial record Preferences(
    bool IsLight = false,
    Language? Language = null,
    Grouping Grouping = Grouping.Publisher,
    IReadOnlyList<BookColumn>? Columns = null
)
{
    /// <summary>A file that cannot be read costs only these few choices, so it is passed over.</summary>
    public static Preferences Load(string path)
    {
        try
        {
            return (
                WholeFile.Read(path) is { } json ? JsonSerializer.Deserialize(json, Json.Default.Preferences) : null
            ) ?? new();
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            return new();
        }
    }

    public void Save(string path) =>
        WholeFile.Write(path, JsonSerializer.SerializeToUtf8Bytes(this, Json.Default.Preferences));

    [JsonSourceGenerationOptions(JsonSerializerDefaults.Web, UseStringEnumConverter = true, WriteIndented = true)]
    [JsonSerializable(typeof(Preferences))]
    private sealed partial class Json : JsonSerializerContext;
}
