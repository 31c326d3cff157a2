using MetaSync.Formats.Containers;
using MetaSync.Formats.Documents;
using MetaSync.Formats.Images;
using MetaSync.Formats.Making;
using MetaSync.Formats.Tags;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Annotations;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace MetaSync.Formats.Converting;

/// <summary>A page that is just a picture gives that picture, whole. Any other is rendered.</summary>
internal sealed class PdfPages : PageSource
{
    /// <summary>The parser keeps all that it has read, so it is begun anew after this many bytes.</summary>
    private const int BytesAtOnce = 16 << 20;

    private const double RenderedPixelsAPoint = 200.0 / 72;

    private readonly string _path;
    private readonly Stream _file;

    public PdfPages(string path, Stream file)
    {
        (_path, _file) = (path, file);
        using var pdf = PdfBook.Open(file);
        Count = pdf.NumberOfPages;
        IsRightToLeft =
            pdf.Structure.Catalog.CatalogDictionary.Data.GetValueOrDefault("ViewerPreferences")
                is DictionaryToken wishes
            && wishes.Data.GetValueOrDefault("Direction") is NameToken { Data: "R2L" }
                ? true
                : null;
        var files = pdf.Advanced.TryGetEmbeddedFiles(out var attached) ? attached : [];
        foreach (
            var (kind, entry, _) in ComicTags.In([.. files.Select((each, index) => new Entry(index, each.Name, 0, 0))])
        )
        {
            TagFiles[kind] = files[entry.Index].Bytes.ToArray();
        }
    }

    public override int Count { get; }

    public override bool? IsRightToLeft { get; }

    public override bool IsSolid => false;

    public override byte[] Read(int index)
    {
        _file.Position = 0;
        using var pdf = PdfBook.Open(_file);
        return Picture(pdf, index + 1);
    }

    public override void Read(Action<byte[]> page, Action<string, byte[]> other)
    {
        var number = 1;
        while (number <= Count)
        {
            _file.Position = 0;
            using var pdf = PdfBook.Open(_file);
            for (var read = 0L; number <= Count && read < BytesAtOnce; number++)
            {
                var picture = Picture(pdf, number);
                read += picture.Length;
                page(picture);
            }
        }
    }

    /// <summary>Text that cannot be seen, such as a scanner's reading of the page, does not count.</summary>
    private static bool HasOnlyPictures(Page page) =>
        page.Letters.All(letter =>
            letter.RenderingMode is TextRenderingMode.Neither || string.IsNullOrWhiteSpace(letter.Value)
        )
        && page.Paths.All(path => !path.IsStroked && (!path.IsFilled || path.FillColor?.ToRGBValues() is (1, 1, 1)))
        && !page
            .Operations.SkipWhile(step => step.Operator is not "Do")
            .Any(step => step.Operator is "f" or "F" or "f*" or "sh")
        && page.GetAnnotations().All(note => note.Type is AnnotationType.Link);

    /// <summary>Whether it is shown as it is stored: upright, whole, opaque and in its own colours.</summary>
    private static bool IsShownAsStored(IPdfImage image, Page page) =>
        image.BoundingBox is var box
        && box.TopLeft.Y > box.BottomLeft.Y
        && box.BottomRight.X > box.BottomLeft.X
        && Math.Abs(box.TopLeft.X - box.BottomLeft.X) < 1
        && box.Width <= page.Width * 1.1
        && box.Height <= page.Height * 1.1
        && !IsClipped(image, page)
        && !image.IsImageMask
        && !image.ImageDictionary.Data.Keys.Any(key => key is "SMask" or "Mask")
        && (image.Decode is not [1, ..] || image.Decode.Count == 8 || !IsJpeg(image));

    /// <summary>The renderer would leave such a picture blank, and say nothing.</summary>
    private static bool IsDamaged(IPdfImage image) =>
        (
            image.ImageDictionary.Data.GetValueOrDefault("Filter") is var filter
            && filter is ArrayToken { Data: [var only] }
                ? only
                : filter
        ) switch
        {
            NameToken { Data: "DCTDecode" } => image.RawBytes.IndexOf<byte>([0xFF, 0xD8]) < 0
                || FileKind.IsCutShort(image.RawBytes.ToArray()),
            NameToken { Data: "FlateDecode" } => !image.TryGetBytesAsMemory(out var pixels)
                || pixels.Length < (long)image.WidthInSamples * image.HeightInSamples * image.BitsPerComponent / 8,
            _ => false,
        };

    private static bool IsClipped(IPdfImage image, Page page) =>
        page.Paths.Any(path => path.IsClipping && path.GetBoundingRectangle()?.Area < image.BoundingBox.Area * 0.9);

    private static bool IsJpeg(IPdfImage image) => image.RawBytes is [0xFF, 0xD8, ..];

    private static Strip StripOf(IPdfImage image) =>
        new(image.BoundingBox.Left, -image.BoundingBox.Top, image.BoundingBox.Width, image.BoundingBox.Height, () =>
        {
            GreyImage.CheckSize(image.WidthInSamples, image.HeightInSamples);
            return IsJpeg(image) ? image.RawBytes.ToArray()
                : image.TryGetPng(out var png) ? png
                : null;
        });

    private byte[] Picture(PdfDocument pdf, int number)
    {
        var (scale, isPhoto, isDamaged) = (RenderedPixelsAPoint, false, false);
        try
        {
            if (BadFileException.Guard(Extracted) is { } whole)
            {
                return whole;
            }
        }
        catch (BadFileException) when (!isDamaged)
        {
            // The renderer is the more lenient, and has the last word.
        }

        return Pdfium.Render(_path, number, scale, isLossless: !isPhoto);

        byte[]? Extracted()
        {
            var page = pdf.GetPage(number);
            var images = page.GetImages().ToList();
            if (isDamaged = images.Exists(IsDamaged))
            {
                throw new BadFileException($"its page {number} is damaged");
            }

            if (images.Find(image => image.BoundingBox.Area >= page.Width * page.Height / 2) is { } main)
            {
                var own = Math.Sqrt((double)main.WidthInSamples * main.HeightInSamples / main.BoundingBox.Area);
                (scale, isPhoto) = (
                    HasOnlyPictures(page) && images.Count == 1 ? own : Math.Max(scale, own),
                    IsJpeg(main)
                );
            }

            return HasOnlyPictures(page) && images.TrueForAll(image => IsShownAsStored(image, page))
                ? Strip.Join(images.ConvertAll(StripOf))
                : null;
        }
    }
}
