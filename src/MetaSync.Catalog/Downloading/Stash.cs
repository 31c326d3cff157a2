using System.Security.Cryptography;
using System.Text;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Formats.Making;
using MetaSync.Shared;

namespace MetaSync.Catalog.Downloading;

/// <summary>
/// What has been fetched of a work that is not yet saved, so that a pause or a kill costs none of it.
/// </summary>
/// <param name="downloads">A folder of the cache.</param>
/// <param name="work">Its address.</param>
internal sealed class Stash(IContentSource source, string downloads, string work)
{
    private readonly string _folder = Path.Combine(downloads, Hash($"{source.Info.Id} {work}"));

    public string Name => Path.GetFileName(_folder);

    public IContentSource Source => source;

    private string ListPages => Path.Combine(_folder, "list");

    private string ChapterPages => Path.Combine(_folder, "pages");

    public Task<SiteWork> WorkAsync(CancellationToken token) => Keeping(ListPages, () => source.ReadAsync(work, token));

    public async Task<SiteChapter> ChapterAsync(string address, CancellationToken token)
    {
        if (HeldChapter(address) is { } held)
        {
            return held;
        }

        var chapter = await Keeping(ChapterPages, () => source.ReadChapterAsync(address, token));
        if (chapter is { Images.Count: > 0 } or { Html: not null })
        {
            WholeFile.Write(ChapterPath(address), Encoding.UTF8.GetBytes(CatalogJson.Write(chapter)));
        }

        Disk.Delete(ChapterPages);
        return chapter;
    }

    /// <summary>A power cut may have left its file empty.</summary>
    public SiteChapter? HeldChapter(string address) =>
        (WholeFile.Read(ChapterPath(address)) ?? WholeFile.Read(LastPath(address))) is [(byte)'{', .., (byte)'}'] json
            ? CatalogJson.Read<SiteChapter>(Encoding.UTF8.GetString(json))
            : null;

    /// <exception cref="SourceException">It cannot be had, or is no whole picture.</exception>
    public async Task KeepPictureAsync(string address, string page, CancellationToken token)
    {
        if (new FileInfo(PathOf("picture", address)) is not { Exists: true, Length: > 0 })
        {
            var picture = DataAddress.Content(address) ?? await source.FetchAsync(address, page, token);
            var flaw =
                FileKind.Of(picture) is not { IsPicture: true } ? "no picture"
                : FileKind.IsCutShort(picture) ? "cut short"
                : null;
            WholeFile.Write(
                PathOf("picture", address),
                flaw is null
                    ? picture
                    : throw new SourceException(SourceTrouble.Failed, $"{address.Split('?', ',')[0]} is {flaw}.")
            );
        }
    }

    public byte[]? HeldPicture(string address) => WholeFile.Read(PathOf("picture", address));

    /// <summary>For one whose page may have changed, or whose pictures' addresses were signed for a time.</summary>
    public void ForgetChapter(string address) => Disk.Delete(ChapterPath(address));

    public void ForgetPicture(string address) => Disk.Delete(PathOf("picture", address));

    /// <summary>After a run that has come to its end, the next must see what the site lists by then.</summary>
    public void ForgetPages() => Array.ForEach([ListPages, ChapterPages], Disk.Delete);

    /// <summary>The end of a chain is kept only as long as the list is, since it may lead on later.</summary>
    public void MarkAsLast(string address)
    {
        if (File.Exists(ChapterPath(address)))
        {
            File.Move(ChapterPath(address), LastPath(address), overwrite: true);
        }
    }

    public void Clear() => Disk.Delete(_folder);

    private static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 12);

    private async Task<T> Keeping<T>(string folder, Func<Task<T>> read)
    {
        source.KeepPagesIn(folder);
        try
        {
            return await read();
        }
        finally
        {
            source.KeepPagesIn(null);
        }
    }

    private string ChapterPath(string address) => PathOf("chapter", $"{address} {source.StampOf(address)}");

    private string LastPath(string address) =>
        Path.Combine(Directory.CreateDirectory(ListPages).FullName, Path.GetFileName(ChapterPath(address)));

    private string PathOf(string kind, string address) => Path.Combine(_folder, $"{kind}-{Hash(address)}");
}
