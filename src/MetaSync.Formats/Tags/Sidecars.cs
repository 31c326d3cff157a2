using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Writing;

namespace MetaSync.Formats.Tags;

/// <summary>Files that describe the books beside them.</summary>
public static class Sidecars
{
    /// <summary>Whether a file describes its folder's series.</summary>
    public static bool DescribesSeries(string name) =>
        name.ToLowerInvariant() is "series.json" or "cvinfo" or "cvinfo.txt";

    /// <summary>Whether a file is calibre's description of the one book in its folder.</summary>
    public static bool DescribesBook(string name) => name.Equals("metadata.opf", StringComparison.OrdinalIgnoreCase);

    /// <exception cref="BadFileException">The file cannot be read.</exception>
    public static byte[] ReadBytes(string path) =>
        BadFileException.Guard(() =>
        {
            var length = new FileInfo(path).Length;
            EntryLimit.Tags.Check(length);
            return length > 0 ? File.ReadAllBytes(path) : throw new BadFileException("it is empty");
        });

    /// <exception cref="BadFileException">The file cannot be read.</exception>
    public static BookMetadata Read(string path) =>
        BadFileException.Guard(() =>
        {
            var bytes = ReadBytes(path);
            return Path.GetExtension(path).ToLowerInvariant() switch
            {
                ".json" => SeriesJson(TextDecoder.Decode(bytes)),
                ".opf" => Opf.Read(bytes),
                _ => CvInfo(TextDecoder.Decode(bytes).Trim()),
            };
        });

    /// <summary>
    /// Mylar's. Other programs put other sites' ids in <c>comicid</c>, so matching checks it against the name.
    /// </summary>
    private static BookMetadata SeriesJson(string text)
    {
        if (SeriesJsonWriter.IsOurs(text))
        {
            return BookMetadata.Empty;
        }

        var json = LenientJson.Load(text).All("metadata").FirstOrDefault();
        return new MetadataBuilder()
            .Add(Field.Series, json.Text("name") ?? throw new BadFileException("it has no metadata.name"))
            .Add(Field.SeriesYear, json.Text("year"))
            .Add(Field.Volume, json.Text("volume"))
            .Add(Field.Count, json.Text("total_issues"))
            .Add(Field.Publisher, json.Text("publisher"))
            .Add(Field.Imprint, json.Text("imprint"))
            .AddIds(ExternalId.Create(SourceNames.Metron, IdKind.Series, json.Text("metron_id")))
            .AddIds(ComicVineVolume(json.Text("comicid") ?? json.Text("cid")))
            .Build();
    }

    /// <summary>
    /// One Comic Vine address, or a volume's id. A story arc names no series, and an issue is not every book's.
    /// </summary>
    private static BookMetadata CvInfo(string text)
    {
        var tags = new MetadataBuilder()
            .AddIds(EmbeddedIds.InText(text).Where(id => id.Kind is IdKind.Series))
            .AddIds(ComicVineVolume(text))
            .Build();
        return tags.Ids.Count > 0 || text.Contains("comicvine", StringComparison.OrdinalIgnoreCase)
            ? tags
            : throw new BadFileException("it holds neither the address nor the id of a volume at Comic Vine");
    }

    private static ExternalId? ComicVineVolume(string? id) =>
        ExternalId.Create(SourceNames.ComicVine, IdKind.Series, id?.Split("4050-")[^1]);
}
