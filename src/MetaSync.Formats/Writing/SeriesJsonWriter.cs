using System.IO.Hashing;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Writing;

/// <summary>
/// Mylar's <c>series.json</c>, with every field that Komga needs. It is sealed with a hash of its content, so one that
/// anyone else has written or changed is known, and left alone.
/// </summary>
public static class SeriesJsonWriter
{
    public const string FileName = "series.json";
    private const string SealKey = "metasync";

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <param name="name">The series as its books' tags spell it.</param>
    /// <param name="issuesHeld">Stands in where the source has not said how many there are.</param>
    public static byte[] Write(SourceSeries series, string name, int issuesHeld)
    {
        var metadata = new JsonObject
        {
            ["type"] = "comicSeries",
            ["publisher"] = series.Publisher ?? "",
            ["imprint"] = null,
            ["name"] = name,
            ["comicid"] = IdIn(SourceNames.ComicVine) ?? 0,
            ["metron_id"] = IdIn(SourceNames.Metron),
            ["year"] = series.YearBegan ?? 0,
            ["description_text"] = null,
            ["description_formatted"] = null,
            ["volume"] = series.Volume,
            ["booktype"] = series.Format switch
            {
                "Trade Paperback" => "TPB",
                "Hardcover" => "HC",
                "Graphic Novel" => "GN",
                "One-Shot" => "One-Shot",
                _ => "Print",
            },
            ["age_rating"] = null,
            ["collects"] = new JsonArray(),
            ["comic_image"] = "",
            ["total_issues"] = series.IssueCount ?? issuesHeld,
            ["publication_run"] = series.YearBegan?.AsText() ?? "",
            ["status"] = series.HasEnded is true ? "Ended" : "Continuing",
        };
        var file = new JsonObject
        {
            ["version"] = "1.0.2",
            ["metadata"] = metadata,
            [SealKey] = Seal(metadata.ToJsonString(Layout)),
        };
        return Encoding.UTF8.GetBytes(file.ToJsonString(Layout) + "\n");

        int? IdIn(string source) =>
            series.Links.Prepend(series.Id).FirstOrDefault(id => id.Source == source)?.Value.AsInteger();
    }

    /// <summary>Whether a text is one that we wrote, and that nobody has changed since.</summary>
    public static bool IsOurs(string text)
    {
        try
        {
            var file = LenientJson.Load(text);
            return file.Text(SealKey) is { } seal
                && file.All("metadata")
                    .Any(metadata => Seal(JsonObject.Create(metadata)!.ToJsonString(Layout)) == seal);
        }
        catch (Exception error) when (error is BadFileException or InvalidOperationException or ArgumentException)
        {
            return false;
        }
    }

    private static string Seal(string metadata) =>
        Convert.ToHexStringLower(XxHash64.Hash(Encoding.UTF8.GetBytes(metadata)));
}
