using System.Runtime.InteropServices;
using MetaSync.Formats.Images;
using NetVips;

namespace MetaSync.Formats.Converting;

/// <summary>Renders a page of a PDF.</summary>
internal static partial class Pdfium
{
    private const string Library = "pdfium";
    private const double MostPixels = 24e6;
    private const int WithAnnotations = 1;
    private const int RedFirst = 0x10;

    /// <summary>PDFium may be on only one thread at a time.</summary>
    private static readonly Lock Turn = new();

    static Pdfium()
    {
        Vips.Prepare();
        FPDF_InitLibrary();
    }

    /// <param name="scale">Pixels to a point.</param>
    public static byte[] Render(string path, int number, double scale, bool isLossless)
    {
        using var raw = Draw(path, number, scale) ?? throw new BadFileException($"its page {number} is damaged");
        using var colours = raw.ExtractBand(0, n: 3);
        using var image = colours.Copy(interpretation: Enums.Interpretation.Srgb);
        return PagePicture.Encode(image, isLossless);
    }

    private static Image? Draw(string path, int number, double scale)
    {
        using var turn = Turn.EnterScope();
        var document = FPDF_LoadDocument(path, null);
        var page = FPDF_LoadPage(document, number - 1);
        nint bitmap = 0;
        try
        {
            var (across, down) = (FPDF_GetPageWidthF(page), FPDF_GetPageHeightF(page));
            scale = Math.Min(scale, Math.Sqrt(MostPixels / across / down));
            var (width, height) = (
                Math.Max(1, (int)Math.Round(across * scale)),
                Math.Max(1, (int)Math.Round(down * scale))
            );
            if (page == 0 || (bitmap = FPDFBitmap_Create(width, height, alpha: 0)) == 0)
            {
                return null;
            }

            FPDFBitmap_FillRect(bitmap, 0, 0, width, height, new(uint.MaxValue));
            FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, rotation: 0, WithAnnotations | RedFirst);
            var size = (ulong)width * (ulong)height * 4;
            return Image.NewFromMemoryCopy(
                FPDFBitmap_GetBuffer(bitmap),
                size,
                width,
                height,
                4,
                Enums.BandFormat.Uchar
            );
        }
        finally
        {
            FPDFBitmap_Destroy(bitmap);
            FPDF_ClosePage(page);
            FPDF_CloseDocument(document);
        }
    }

    [LibraryImport(Library)]
    private static partial void FPDF_InitLibrary();

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint FPDF_LoadDocument(string path, string? password);

    [LibraryImport(Library)]
    private static partial void FPDF_CloseDocument(nint document);

    [LibraryImport(Library)]
    private static partial nint FPDF_LoadPage(nint document, int index);

    [LibraryImport(Library)]
    private static partial void FPDF_ClosePage(nint page);

    [LibraryImport(Library)]
    private static partial float FPDF_GetPageWidthF(nint page);

    [LibraryImport(Library)]
    private static partial float FPDF_GetPageHeightF(nint page);

    [LibraryImport(Library)]
    private static partial nint FPDFBitmap_Create(int width, int height, int alpha);

    [LibraryImport(Library)]
    private static partial void FPDFBitmap_FillRect(
        nint bitmap,
        int left,
        int top,
        int width,
        int height,
        CULong colour
    );

    [LibraryImport(Library)]
    private static partial nint FPDFBitmap_GetBuffer(nint bitmap);

    [LibraryImport(Library)]
    private static partial void FPDFBitmap_Destroy(nint bitmap);

    [LibraryImport(Library)]
    private static partial void FPDF_RenderPageBitmap(
        nint bitmap,
        nint page,
        int left,
        int top,
        int width,
        int height,
        int rotation,
        int flags
    );
}
