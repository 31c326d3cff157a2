using System.Text;
using MetaSync.Core.Metadata;
using MetaSync.Core.Values;
using MetaSync.Formats.Containers;
using MetaSync.Formats.Images;
using MetaSync.Formats.Tags;
using UglyToad.PdfPig;

namespace MetaSync.Formats.Documents;

internal static class PdfBook
{
    private const int FingerprintedBytes = 64 << 10;

    public static BookContents Read(Stream file)
    {
        var head = Head(file);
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
            Fingerprint.Of(head, pdf.NumberOfPages),
            tags.Combined,
            tags.Problem
        );
    }

    /// <summary>The picture that fills the first page. A page of text and drawings has none.</summary>
    public static byte[]? ReadCover(Stream file)
    {
        using var pdf = Open(file);
        var page = pdf.GetPage(1);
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

    private static PdfDocument Open(Stream file) => PdfDocument.Open(file, new() { SkipMissingFonts = true });

    /// <summary>The start of the first revision, which stays as it is when tags are appended.</summary>
    private static byte[] Head(Stream file)
    {
        var head = new byte[Math.Min(file.Length, FingerprintedBytes)];
        file.ReadExactly(head);
        file.Position = 0;
        return head.AsSpan().IndexOf("%%EOF"u8) is >= 0 and var end ? head[..end] : head;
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

    /// <summary>Converters fill these with their own address, or with the name of the file that they read.</summary>
    private static BookMetadata Information(PdfDocument pdf) =>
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
