using System.Xml.Linq;
using MetaSync.Core.Metadata;
using MetaSync.Core.Reading;
using MetaSync.Core.Writing;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Documents;
using MetaSync.Formats.Tags;

namespace MetaSync.Formats.Writing;

/// <summary>How one file must change. The file need not exist yet.</summary>
/// <param name="Documents">The names of the tag documents that change.</param>
/// <param name="Before">What the first of those said, and <paramref name="After"/> what it will.</param>
public sealed record TagUpdate(
    string Path,
    Splice Splice,
    IReadOnlyList<string> Documents,
    BookMetadata Before,
    BookMetadata After
);

/// <summary>Works out how a book must change to hold some tags. It writes nothing itself.</summary>
public sealed class TagWriter(TagRequest request, WriteOptions options, DateTimeOffset now)
{
    /// <summary>For a CBZ. Null leaves alone those that it has.</summary>
    public BookFrames? Frames { get; init; }

    /// <returns>
    /// Nothing where the tags are as they should be; for a folder of images, one update for each tag file.
    /// </returns>
    /// <exception cref="BadFileException">The book cannot be read, or cannot be tagged.</exception>
    public IReadOnlyList<TagUpdate> Prepare(string path) =>
        BookReader.Open(
            path,
            file => ForPdf(path, file),
            container =>
                container switch
                {
                    ZipContainer zip => ForZip(path, zip),
                    FolderContainer => [.. ComicDocuments(container).Select(change => ForLooseFile(path, change))],
                    _ => throw new BadFileException("only a zip can be tagged"),
                }
        );

    private List<TagUpdate> ForZip(string path, ZipContainer zip)
    {
        var changes = (
            EpubBook.In(zip) is { } epub
                ? CarriedDocuments(zip, epub).Concat(PackageDocument(epub))
                : ComicDocuments(zip).Concat(FramesDocument(zip))
        ).ToList();
        if (changes.Count == 0)
        {
            return [];
        }

        var splice = ZipRewriter.Rewrite(
            zip.File,
            changes.SelectMany(change => change.Replaces).Select(entry => entry.Index).ToHashSet(),
            changes.Where(change => change.Content is not null).Select(change => (change.Name, change.Content!)),
            now.DateTime
        );
        return [new(path, splice, changes.ConvertAll(change => change.Name), changes[0].Before, changes[0].After)];
    }

    private static TagUpdate ForLooseFile(string folder, Change change) =>
        new(
            Path.Combine(folder, change.Replaces.FirstOrDefault()?.Name ?? change.Name),
            new(change.Content is null ? [] : [Piece.Of(change.Content)]),
            [change.Name],
            change.Before,
            change.After
        );

    private IEnumerable<Change> PackageDocument(EpubBook epub)
    {
        var (before, bytes) = (Opf.Read(epub.Package), epub.Package.ToBytes());
        new OpfWriter(epub.Package).Update(request, now);
        return bytes.SequenceEqual(epub.Package.ToBytes())
            ? []
            :
            [
                new(
                    epub.PackageEntry.Name,
                    [epub.PackageEntry],
                    epub.Package.ToBytes(),
                    before,
                    Opf.Read(epub.Package)
                ),
            ];
    }

    /// <summary>An EPUB that was made from a comic has that one's tag files, which must not fall behind.</summary>
    private IEnumerable<Change> CarriedDocuments(ZipContainer zip, EpubBook epub)
    {
        foreach (var (kind, entry, read) in ComicTags.In(epub.TagFiles))
        {
            var old = zip.Read(entry, EntryLimit.Tags);
            if (TagFiles.Updated(kind, old, request, epub.Spine.Count()) is var updated && updated != old)
            {
                yield return new(entry.Name, [entry], updated, read(old), read(updated));
            }
        }
    }

    private IEnumerable<Change> FramesDocument(ZipContainer zip)
    {
        var (old, content) = (
            zip.Find(FramesFile.FileName),
            Frames is { Pages.Count: > 0 } ? FramesFile.Write(Frames) : null
        );
        return Frames is null || (old is null ? [] : zip.Read(old, EntryLimit.Tags)).SequenceEqual(content ?? [])
            ? []
            : [new(FramesFile.FileName, old is null ? [] : [old], content, BookMetadata.Empty, BookMetadata.Empty)];
    }

    private IEnumerable<Change> ComicDocuments(Container container)
    {
        var pages = PageNames.InOrder(container.Entries).Count;
        Change?[] changes =
        [
            Revise(container, ComicInfo.FileName, ComicInfo.Read, xml => ComicInfoWriter.Update(xml, request, pages)),
            // It must name a series. One that is there is kept up to date, even where no new one is wanted.
            options.MetronInfo || container.Entries.Any(entry => ComicTags.Is(entry.Name, MetronInfo.FileName))
                ? Revise(
                    container,
                    MetronInfo.FileName,
                    MetronInfo.Read,
                    request.Metadata.Text(Field.Series) is null
                        ? xml => xml.RemoveAll()
                        : xml => MetronInfoWriter.Update(xml, request)
                )
                : null,
        ];
        return changes.OfType<Change>();
    }

    /// <summary>
    /// One copy is left, at the root and spelt exactly so, since Komga looks nowhere else. It takes over what only the
    /// others held.
    /// </summary>
    private Change? Revise(Container container, string name, Func<XElement, BookMetadata> read, Action<XElement> update)
    {
        var copies = container
            .Entries.Where(entry => ComicTags.Is(entry.Name, name) && !PageNames.IsClutter(entry.Name))
            .ToList();
        var best = ComicTags.In(copies).FirstOrDefault().Entry;
        var xml = Load(name, () => best is null ? null : container.Read(best, EntryLimit.Tags));
        var (before, bytes) = (read(xml), xml.ToBytes());
        foreach (var dropped in copies.Where(copy => copy != best && container is not FolderContainer))
        {
            xml.Add(
                Load(name, () => container.Read(dropped, EntryLimit.Tags))
                    .Elements()
                    .Where(element => !xml.All(element.Name.LocalName).Any())
                    .ToList()
            );
        }

        update(xml);
        var isInPlace =
            copies.Count == 0 || container is FolderContainer || (copies is [var only] && only.Name == name);
        return isInPlace && bytes.SequenceEqual(xml.ToBytes())
            ? null
            : new(name, copies, xml.HasElements ? xml.ToBytes() : null, before, read(xml));
    }

    private List<TagUpdate> ForPdf(string path, Stream file)
    {
        using var pdf = PdfBook.Open(file);
        var attached = pdf.Advanced.TryGetEmbeddedFiles(out var files)
            ? files.FirstOrDefault(each => ComicTags.Is(each.Name, ComicInfo.FileName))
            : null;
        var xml = Load(ComicInfo.FileName, () => attached?.Bytes.ToArray());
        var (before, bytes) = (
            BookMetadata.Combine([
                ComicInfo.Read(xml),
                attached is null ? PdfBook.Information(pdf) : BookMetadata.Empty,
            ]),
            xml.ToBytes()
        );
        ComicInfoWriter.Update(xml, request, pdf.NumberOfPages);
        var changed = before.ChangesTo(ComicInfo.Read(xml)).Select(change => change.Field).ToList();
        return bytes.SequenceEqual(xml.ToBytes()) && changed.Count == 0
            ? []
            :
            [
                new(
                    path,
                    PdfTagWriter.Write(pdf, file, xml.ToBytes(), request.Metadata, changed),
                    ["PDF metadata"],
                    before,
                    ComicInfo.Read(xml)
                ),
            ];
    }

    /// <summary>Tags that cannot be read are never replaced unseen.</summary>
    private XElement Load(string name, Func<byte[]?> read)
    {
        var root = Path.GetFileNameWithoutExtension(name);
        try
        {
            return read() is { } bytes ? LenientXml.Load(bytes, root) : new(root);
        }
        catch (BadFileException error)
        {
            return options.Replace
                ? new(root)
                : throw new BadFileException(
                    $"its {name} cannot be read, as {error.Message}; --replace would replace it",
                    error
                );
        }
    }

    /// <param name="Content">Null where the document is to go.</param>
    private sealed record Change(
        string Name,
        List<Entry> Replaces,
        byte[]? Content,
        BookMetadata Before,
        BookMetadata After
    );
}
