using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Images;
using MetaSync.Formats.Tags;
using UglyToad.PdfPig;

namespace MetaSync.Formats.Documents;

internal static class PdfBook
{
    private const int FingerprintedBytes = 64 << 10;
    private const int EndWithin = 16 << 10;

    public static BookContents Read(Stream file)
    {
        CheckEnd(file);
        using var pdf = Open(file);
        var tags = new TagCollector();
        tags.Add("its attached tags", () => Attached(pdf));

        // Older versions of comicbox keep the whole ComicInfo.xml in Keywords.
        tags.Add("the ComicInfo in its keywords", () =>
            pdf.Information.Keywords is { } keywords && keywords.Contains("<ComicInfo", StringComparison.Ordinal)
                ? ComicInfo.Read(Encoding.UTF8.GetBytes(keywords))
                : BookMetadata.Empty
        );
        tags.Add("its XMP metadata", () => Xmp(pdf));
        tags.Add("its document information", () => Information(pdf));
        return new(
            BookFormat.Pdf,
            pdf.NumberOfPages,
            Fingerprint.Of(Identity(pdf, file), pdf.NumberOfPages),
            tags.Documents,
            tags.Problem
        );
    }

    /// <summary>The picture that fills the first page. A page of text and drawings has none.</summary>
    public static byte[]? ReadCover(Stream file, int number)
    {
        using var pdf = Open(file);
        var page = pdf.GetPage(number);
        if (
            page.GetImages().FirstOrDefault(image => image.BoundingBox.Area >= page.Width * page.Height / 2)
            is not { } cover
        )
        {
            return null;
        }

        GreyImage.CheckSize(cover.WidthInSamples, cover.HeightInSamples);
        return cover.RawBytes is [0xFF, 0xD8, ..] ? cover.RawBytes.ToArray()
            : cover.TryGetPng(out var png) ? png
            : null;
    }

    public static int ParsePages(Stream file)
    {
        using var pdf = Open(file);
        return pdf.GetPages().Count();
    }

    public static PdfDocument Open(Stream file) => PdfDocument.Open(file, new() { SkipMissingFonts = true });

    /// <summary>The parser would quietly rebuild what it can of a file that is cut short.</summary>
    private static void CheckEnd(Stream file)
    {
        var tail = Bytes(file, Math.Max(0, file.Length - EndWithin), EndWithin).AsSpan();
        if (tail.LastIndexOf("%%EOF"u8) <= tail.LastIndexOf("endobj"u8))
        {
            throw new BadFileException("it is damaged or cut short (it has no end)");
        }
    }

    /// <summary>
    /// What stays as it is when tags are appended: the start of the first revision, and the document's permanent id
    /// or, lacking one, the whole of that revision.
    /// </summary>
    private static byte[] Identity(PdfDocument pdf, Stream file)
    {
        var head = Bytes(file, 0, FingerprintedBytes);
        var end = head.AsSpan().IndexOf("%%EOF"u8);
        var id = pdf.Structure.Trailer.Identifier is [var permanent, ..] ? permanent.Data : "";
        return end >= 0 ? head[..end] : [.. head, .. id.Length > 0 ? Encoding.UTF8.GetBytes(id) : FirstRevision(file)];
    }

    private static byte[] FirstRevision(Stream file)
    {
        var hash = new XxHash128();
        for (var at = 0L; at < file.Length; at += FingerprintedBytes)
        {
            var block = Bytes(file, at, FingerprintedBytes + "%%EOF".Length);
            var end = block.AsSpan().IndexOf("%%EOF"u8);
            hash.Append(end >= 0 ? block.AsSpan(0, end) : block);
            if (end >= 0)
            {
                break;
            }
        }

        return hash.GetCurrentHash();
    }

    private static byte[] Bytes(Stream file, long offset, int most)
    {
        var bytes = new byte[Math.Min(most, file.Length - offset)];
        file.Position = offset;
        file.ReadExactly(bytes);
        file.Position = 0;
        return bytes;
    }

    private static BookMetadata Attached(PdfDocument pdf)
    {
        if (!pdf.Advanced.TryGetEmbeddedFiles(out var files))
        {
            return BookMetadata.Empty;
        }

        List<Entry> entries =
        [
            .. files.Select((attached, index) => new Entry(index, attached.Name, attached.Bytes.Length, 0)),
        ];
        return BookMetadata.Combine(
            ComicTags
                .In(entries)
                .Select(found =>
                {
                    EntryLimit.Tags.Check(found.Entry.Size);
                    return found.Read(files[found.Entry.Index].Bytes.ToArray());
                })
        );
    }

    private static BookMetadata Xmp(PdfDocument pdf)
    {
        if (!pdf.TryGetXmpMetadata(out var xmp))
        {
            return BookMetadata.Empty;
        }

        EntryLimit.Tags.Check(InflatedSize(xmp.MetadataStreamToken.Data.ToArray()));
        var bytes = xmp.GetXmlBytes();
        EntryLimit.Tags.Check(bytes.Length);
        var all = LenientXml.Load(bytes).Descendants().ToList();
        var series = all.Find(element => element.Is("series"));
        return new MetadataBuilder()
            .Add(Field.Series, series?.Text("value"))
            .Add(Field.Number, series?.Text("series_index"))
            .AddIds(
                all.Where(element => element.Is("isbn"))
                    .Select(isbn => ExternalId.Create(SourceNames.Isbn, IdKind.Issue, isbn.Value))
            )
            .Build();
    }

    /// <summary>Counted to just past the limit, since PdfPig would inflate it all; 0 if it is not deflated.</summary>
    private static long InflatedSize(byte[] stream)
    {
        using var content = new ZLibStream(new MemoryStream(stream), CompressionMode.Decompress);
        var (size, buffer) = (0L, new byte[1 << 14]);
        try
        {
            while (size <= EntryLimit.Tags.Bytes && content.Read(buffer) is > 0 and var count)
            {
                size += count;
            }

            return size;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return 0;
        }
    }

    /// <summary>Converters fill these with their own address, or with the name of the file that they read.</summary>
    public static BookMetadata Information(PdfDocument pdf) =>
        new MetadataBuilder()
            .Add(Field.Title, Meant(pdf.Information.Title))
            .Add(Field.Writer, CommaList.Split(Meant(pdf.Information.Author)))
            .Build();

    private static string? Meant(string? text) =>
        text?.Trim('\0', ' ') is { } trimmed
        && !trimmed.Contains("://", StringComparison.Ordinal)
        && trimmed.ToLowerInvariant() is not ("untitled" or "unknown")
        && Path.GetExtension(trimmed) is not (['.', >= 'a' and <= 'z', ..] and { Length: 4 or 5 })
            ? trimmed
            : null;
}
