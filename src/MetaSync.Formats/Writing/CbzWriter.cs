using System.IO.Compression;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Documents;
using MetaSync.Formats.Tags;
using UglyToad.PdfPig.Content;

namespace MetaSync.Formats.Writing;

/// <summary>Repacks a book as a CBZ, in one pass. No image is encoded anew.</summary>
public static class CbzWriter
{
    /// <exception cref="BadFileException">The book is damaged, or is not just pictures.</exception>
    public static void Repack(string path, Stream target) =>
        BookReader.Open(
            path,
            file => FromPdf(file, target),
            container =>
            {
                if (EpubBook.In(container) is not null)
                {
                    throw new BadFileException("an EPUB cannot be made a CBZ");
                }

                using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true)
                {
                    Comment = container.Comment,
                };
                var tags = ComicTags.In(container.Entries).ToDictionary(found => found.Entry, found => found.Kind);
                container.ReadAll(
                    (entry, content) =>
                    {
                        if (
                            !PageNames.IsClutter(entry.Name)
                            && !entry.Name.EndsWith('/')
                            && (tags.ContainsKey(entry) || !ComicTags.IsTagFile(entry.Name))
                        )
                        {
                            using var stored = zip.CreateEntry(
                                    tags.GetValueOrDefault(entry) ?? Contained(entry.Name),
                                    CompressionLevel.NoCompression
                                )
                                .Open();
                            Container.CopyChecked(entry, content, stored);
                        }
                    }
                );
                return true;
            }
        );

    /// <summary>A name that would lead out of the folder where the archive is unpacked does not carry over.</summary>
    private static string Contained(string name) =>
        string.Join('/', name.Split('/').Where(part => part is not ("" or "..")));

    private static bool FromPdf(Stream file, Stream target)
    {
        using var pdf = PdfBook.Open(file);
        using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var page in pdf.GetPages())
        {
            var (extension, image) = Scan(page)
                ?? throw new BadFileException($"its page {page.Number} is not just one picture");
            Add($"{page.Number:0000}{extension}", image);
        }

        foreach (
            var attached in (pdf.Advanced.TryGetEmbeddedFiles(out var files) ? files : []).Where(each =>
                ComicTags.IsTagFile(each.Name)
            )
        )
        {
            Add(
                ComicTags.Is(attached.Name, ComicInfo.FileName) ? ComicInfo.FileName : Path.GetFileName(attached.Name),
                attached.Bytes.ToArray()
            );
        }

        return true;

        void Add(string name, byte[] content)
        {
            using var stored = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
            stored.Write(content);
        }
    }

    /// <summary>A JPEG comes out byte for byte; other pixels are put in a PNG, which loses nothing.</summary>
    private static (string Extension, byte[] Image)? Scan(Page page) =>
        page.GetImages().ToList() is not [var image]
        || image.BoundingBox.Area < page.Width * page.Height / 2
        || page.Letters.Any(letter => letter.RenderingMode is not UglyToad.PdfPig.Core.TextRenderingMode.Neither)
            ? null
        : image.RawBytes is [0xFF, 0xD8, ..] ? (".jpg", image.RawBytes.ToArray())
        : image.TryGetPng(out var png) ? (".png", png)
        : null;
}
