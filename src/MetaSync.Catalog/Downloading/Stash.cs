using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Formats.Making;
using MetaSync.Shared;

namespace MetaSync.Catalog.Downloading;

/// <summary>
/// What has been fetched of a book that is not yet whole, so that a pause or a kill costs none of it.
/// </summary>
/// <param name="book">Its address.</param>
internal sealed class Stash(IContentSource source, string downloads, string book)
{
    private readonly string _folder = Path.Combine(downloads, Hash($"{source.Info.Id} {book}"));

    public async Task<SiteChapter> ChapterAsync(string address, CancellationToken token)
    {
        if (WholeFile.Read(ChapterPath(address)) is [_, ..] json && JsonSerializer.Deserialize<Held>(json) is { } held)
        {
            var metadata = new MetadataBuilder().AddIds(held.Ids.Select(Core.Values.ExternalId.From));
            return new(held.Images, held.Html)
            {
                Metadata = held.Fields.Aggregate(metadata, (all, field) => all.Add(field.Key, field.Value)).Build(),
            };
        }

        var chapter = await source.ReadChapterAsync(address, token);
        if (chapter is { Images.Count: > 0 } or { Html: not null })
        {
            var fetched = new Held(
                chapter.Images,
                chapter.Html,
                chapter.Metadata.Values,
                [.. chapter.Metadata.Ids.Select(id => $"{id}")]
            );
            WholeFile.Write(ChapterPath(address), JsonSerializer.SerializeToUtf8Bytes(fetched));
        }

        return chapter;
    }

    /// <exception cref="SourceException">It cannot be had, or is no picture.</exception>
    public async Task<byte[]> PictureAsync(string address, string page, CancellationToken token)
    {
        if (WholeFile.Read(PathOf("picture", address)) is not [_, ..] picture)
        {
            picture = Inline(address) ?? await source.FetchAsync(address, page, token);
            WholeFile.Write(
                PathOf("picture", address),
                FileKind.Of(picture) is { IsPicture: true }
                    ? picture
                    : throw new SourceException(SourceTrouble.Failed, $"{address.Split('?', ',')[0]} is no picture.")
            );
        }

        return picture;
    }

    public byte[] HeldPicture(string address) => File.ReadAllBytes(PathOf("picture", address));

    /// <summary>Its pictures' addresses may have been signed for a time that has passed.</summary>
    public void ForgetChapter(string address)
    {
        if (File.Exists(ChapterPath(address)))
        {
            File.Delete(ChapterPath(address));
        }
    }

    public void Clear()
    {
        if (Directory.Exists(_folder))
        {
            Directory.Delete(_folder, recursive: true);
        }
    }

    /// <summary>What a <c>data:</c> address holds; null for any other.</summary>
    private static byte[]? Inline(string address) =>
        !address.StartsWith("data:", StringComparison.Ordinal) ? null
        : address.Split(";base64,", 2) is [_, var text] && Base64.IsValid(text) ? Convert.FromBase64String(text)
        : [];

    private static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 12);

    private string ChapterPath(string address) => PathOf("chapter", $"{address} {source.StampOf(address)}");

    private string PathOf(string kind, string address) => Path.Combine(_folder, $"{kind}-{Hash(address)}");

    private sealed record Held(
        IReadOnlyList<string> Images,
        string? Html,
        IReadOnlyDictionary<Field, IReadOnlyList<string>> Fields,
        IReadOnlyList<string> Ids
    );
}
